package org.wellspring.deck;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.deck.keyword.Keyword;

/** Keywords of physics that is not implemented. To support one, move it to its topic's table. */
final class RefusedKeywords {
  private static final String[][] PHYSICS = {
    {"gas properties given by a Z-factor", "PVZG"},
    {"this way of giving dissolved gas", "PVCO DRSDTR RSCONST RSCONSTT"},
    {"limits on vaporisation, or a constant Rv", "DRVDT DRVDTR VAPPARS RVCONST RVCONSTT"},
    {"Stone's and Baker's three-phase models", "STONE STONE1 STONE2 STONE1EX BAKER1 BAKER2"},
    {"this form of saturation table", "SOF32D SWOFLET SGOFLET"},
    {"this way of giving cell corners", "GDFILE DEPTHZ ADDZCORN"},
    {"threshold pressures on faults", "THPRESFT"},
    {"replacing non-neighbour transmissibilities", "EDITNNCR"},
    {"pinch-outs by region, or sideways", "PINCHREG PINCHNUM PINCHXY"},
    {"block-centred transmissibilities", "OLDTRAN OLDTRANR"},
    {"the nine-point scheme in part of a grid", "NINENUM"},
    {"this operation by region", "MULTREGP OPERATER"},
    {"this array operation", "OPERATE IMPORT"},
    {"radial grids", "RADIAL SPIDER INRAD OUTRAD DR DRV DTHETA DTHETAV PERMR PERMTHT"},
    {
      "local grid refinement and coarsening",
      "LGR CARFIN RADFIN RADFIN4 REFINE ENDFIN AMALGAM COARSEN WELSPECL COMPDATL"
    },
    {
      "this model of gravity drainage or of transfer to fractures",
      "GRAVDRM GRAVDRB SIGMAGD SIGMAGDV SIGMATH VISCD BTOBALFA BTOBALFV DPKRMOD INTPC KRNUMMF IMBNUMMF PERMMF DIFFDP DIFFMMF MULTMF"
    },
    {"single-porosity regions in fractured rock", "DPNUM"},
    {"subdivided matrix blocks, or more than two continua", "NMATRIX NMATOPTS TRPLPORO ROCKFRAC"},
    {
      "end points by depth, or this scaling of capillary pressure",
      "ENDNUM ENPTVD ENKRVD SWLPC JFUNC"
    },
    {
      "hysteresis",
      "EHYSTR EHYSTRR HYSTER IMBNUM ISWL ISWCR ISWU ISGL ISGCR ISGU ISOWCR ISOGCR WAGHYSTR"
    },
    {"directional relative permeability", "KRNUMX KRNUMY KRNUMZ"},
    {"tabulated rock compaction", "ROCKCOMP ROCKTAB ROCKTABH ROCK2D ROCKWNOD OVERBURD"},
    {"threshold pressures", "THPRES"},
    {"aquifers", "AQUANCON AQUCON AQUCT AQUFET AQUFETP AQUFLUX AQUNUM AQUTAB AQUCHWAT AQANTRC"},
    {"boundary conditions and sources", "BC BCCON BCPROP SOURCE USEFLUX DUMPFLUX"},
    {
      "polymer flooding",
      "POLYMER PLYADS PLYMAX PLYROCK PLYSHEAR PLYSHLOG PLYVISC PLMIXPAR PLMIXNUM SPOLY WPOLYMER"
    },
    {
      "surfactant, alkali and foam",
      "SURFACT SURFVISC SURFST SURFCAPD SURFADS SURFROCK WSURFACT ALKALINE FOAM FOAMADS FOAMMOB FOAMOPTS FOAMROCK WFOAM"
    },
    {"brine", "BRINE LOWSALT PVTWSALT BDENSITY SALT SALTVD WSALT PRECSALT"},
    {
      "solvent and miscible flooding",
      "SOLVENT MISCIBLE MISC MISCNUM PMISC PVDS SDENSITY SSFN TLMIXPAR SORWMIS SGCWMIS WSOLVENT"
    },
    {
      "heat flow",
      "THERMAL TEMP TEMPI THCONR THCROCK HEATCR SPECHEAT SPECROCK OILVISCT WATVISCT VISCREF WATDENT WTEMP"
    },
    {
      "compositional fluids",
      "COMPS EOS CNAMES NCOMPS ZI ZMFVD CO2STORE H2STORE VAPWAT DISGASW DIFFUSE DIFFC COAL"
    },
    {"API tracking", "API APIVD"},
    {
      "tracers that partition, adsorb, decay or diffuse, or tracer regions",
      "PARTTRAC TRACERKP TRACERKM TRROCK TBLKS* TVDPS* TNUM* TRADS* TRDCY* TRDIF* TRDIS*"
    },
    {"vertical equilibrium", "VE VEFRAC"},
    {"non-Darcy flow", "VDFLOW VDFLOWR WDFAC WDFACCOR"},
    {"restarts from result files", "RESTART SKIPREST LOAD"},
    {"the PVT-M unit system", "PVT-M"},
    {"this kind of group control", "GCONSALE GCONSUMP GCONPRI GECON GRUPTARG GUIDERAT GPMAINT"},
    {"this economic limit, or periodic well testing", "WECONINJ CECON WTEST WLIMTOL"},
    {"this change to connection factors", "WELPI CSKIN"},
    {"lumping connections", "COMPLUMP"},
    {
      "this kind of well control",
      "WCONINJ WCONINJP WELCNTL WTMULT WTADD WELDRAW WCUTBACK WCYCLE WINJMULT WLIST"
    },
    {
      "lift optimisation and adjustments to lift tables",
      "WVFPEXP WVFPDP LIFTOPT WLIFTOPT GLIFTOPT WLIFT"
    },
    {"wellbore friction without segments", "FRICTION WFRICTN"},
    {
      "this device in a segment",
      "WSEGAICD WSEGSICD WSEGLABY WSEGFLIM WSEGTABL WSEGPULL WSEGSEP WSEGEXSS"
    },
    {"looped segments", "WSEGLINK"},
    {"drift flux in segments", "WSEGDFMD WSEGDFPA WSEGDFIN WSEGFMOD"},
    {"this change to segments", "WSEGINIT WSEGMULT WSEGPROP WSEGHEAT COMPSEGL"},
    {"wells given by trajectory", "WELTRAJ COMPTRAJ"},
    {"surface networks", "GRUPNET BRANPROP NODEPROP NETBALAN"},
    {
      "actions and user-defined quantities",
      "ACTION ACTIONG ACTIONR ACTIONW ACTIONX ENDACTIO DELAYACT PYACTION PYINPUT UDQ UDT"
    },
    {"coupled reservoirs", "SLAVES GRUPMAST GRUPSLAV"},
  };

  private RefusedKeywords() {}

  static List<Keyword> keywords() {
    List<Keyword> rows = new ArrayList<>();
    for (String[] physics : PHYSICS) {
      rows.addAll(Keyword.refused(physics[0], physics[1]));
    }
    return rows;
  }
}
