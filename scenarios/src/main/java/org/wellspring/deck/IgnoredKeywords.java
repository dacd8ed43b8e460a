package org.wellspring.deck;

import static org.wellspring.deck.keyword.Keyword.ignored;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;

/** Keywords that change no result: they size arrays, ask for reports or tune another solver. */
final class IgnoredKeywords {
  private static final String SIZES = "sizes another simulator's arrays";
  private static final String REPORTS = "controls another simulator's reports and files";
  private static final String TUNES = "tunes another simulator's solver";

  private IgnoredKeywords() {}

  static List<Keyword> keywords() {
    Set<Section> runspec = EnumSet.of(Section.RUNSPEC);
    Set<Section> anywhere = EnumSet.allOf(Section.class);
    List<Keyword> rows = new ArrayList<>();
    rows.addAll(
        ignored(
            SIZES,
            Shape.RECORD,
            runspec,
            "ACTDIMS AQUDIMS FAULTDIM MEMORY NETWORK NNEWTF NUMRES PIMTDIMS REGDIMS RIVRDIMS SCDPDIMS SMRYDIMS UDADIMS UDQDIMS UDQPARAM UDTDIMS VFPIDIMS VFPPDIMS WELLDIMS WSEGDIMS"));
    rows.addAll(
        ignored(
            REPORTS,
            Shape.FLAG,
            anywhere,
            "ECHO NOECHO FMTIN FMTOUT UNIFIN UNIFOUT UNIFINS UNIFOUTS UNIFSAVE MULTIN MULTOUT MULTOUTS MONITOR NOMONITO NOINSPEC NORSSPEC NOWARN WARN NOGGF INIT RPTRUNSP FILLEPS DATE EXCEL LOTUS NARROW RUNSUM SEPARATE RPTONLY RPTONLYO PERFORMA"));
    rows.addAll(
        ignored(
            REPORTS,
            Shape.RECORD,
            anywhere,
            "DEBUG DEBUG3 EXTRAPMS MESSAGES MSGFILE GRIDFILE OUTSOL RPTGRID RPTGRIDL RPTINIT RPTISOL RPTPROPS RPTREGS RPTSMRY RPTSOL SUMTHIN DATUM DATUMR WPAVE"));
    rows.addAll(ignored(REPORTS, Shape.UNREAD, anywhere, "SAVE FIPOWG"));
    rows.addAll(
        ignored(REPORTS, Shape.LIST, anywhere, "DATUMRX FIPSEP WRFT WRFTPLT WWPAVE WPAVEDEP"));
    rows.addAll(ignored(TUNES, Shape.FLAG, anywhere, "IMPES IMPLICIT FULLIMP BIGMODEL NOCASC"));
    rows.addAll(
        ignored(
            TUNES,
            Shape.RECORD,
            anywhere,
            "NSTACK NUPCOL NEXT NEXTSTEP MATCORR PARALLEL TUNINGDP VFPCHK WSEGITER ZIPPY2"));
    rows.addAll(ignored(TUNES, Shape.UNREAD, anywhere, "CPR TSCRIT CVCRIT LSCRIT LICENSES"));
    rows.addAll(
        ignored("names what is done anyway", Shape.FLAG, anywhere, "BLACKOIL CART NEWTRAN"));
    rows.addAll(
        ignored(
            "gives a temperature, which an isothermal run does not use",
            Shape.RECORDS,
            anywhere,
            "RTEMP RTEMPA RTEMPVD TEMPVD STCOND"));
    return rows;
  }
}
