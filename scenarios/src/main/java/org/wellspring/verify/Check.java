package org.wellspring.verify;

import java.util.List;
import java.util.function.Supplier;

/** A small case with an exact answer. A new method adds its entry to {@link #ALL}. */
public record Check(String name, String description, Supplier<List<Comparison>> comparisons) {
  public static final List<Check> ALL =
      List.of(
          new Check(
              "buckley-leverett",
              "a linear waterflood against Welge (1952)",
              Floods::buckleyLeverett),
          new Check(
              "one-step-flood",
              "half a pore volume in one implicit step, after Jenny, Tchelepi and Lee (2009)",
              Floods::oneStep),
          new Check(
              "second-order",
              "the order of the second-order scheme on a smooth wave",
              SharpFloods::order),
          new Check(
              "second-order-front",
              "its error at a Buckley-Leverett front, beside upwinding's",
              SharpFloods::buckleyLeverett),
          new Check(
              "nine-point-weights",
              "the thetas of Laurent et al. (2021) on three shapes of cell",
              NinePointWeights::thetas),
          new Check(
              "nine-point-radial",
              "their radial flood stays round on square and on long cells",
              () -> RadialFlood.checks(10)),
          new Check(
              "nine-point-five-spot",
              "a five-spot breaks through alike on parallel and diagonal grids",
              () -> FiveSpots.checks(17, 24)),
          new Check(
              "flcelm-burgers",
              "a shock of Burgers' equation, after Mancuso, Pereira and de Souza (2007)",
              Tubes::burgers),
          new Check(
              "flcelm-flood",
              "their waterflood against its exact solution",
              Tubes::buckleyLeverett),
          new Check(
              "tracked-shock",
              "front tracking moves a straight shock of Burgers' equation exactly",
              TrackedFronts::burgers),
          new Check(
              "tracked-five-spot",
              "a tracked front breaks through at the exact time, after Lötstedt (1982)",
              TrackedFronts::fiveSpot),
          new Check(
              "tracked-bump",
              "a bump on a tracked front shrinks or grows with the mobility ratio",
              TrackedFronts::bump),
          new Check(
              "riemann",
              "the samples and the waves under gravity of Anderson and Concus (1980)",
              SampledFronts::riemann),
          new Check(
              "random-choice",
              "sampled fronts against exact ones, under gravity and with capillarity",
              SampledFronts::floods),
          new Check(
              "fingering",
              "stability and the growth of a comb, after Glimm, Marchesin and McBryan (1981)",
              Fingers::checks),
          new Check("theis", "drawdown at a constant rate against Theis (1935)", Aquifers::theis),
          new Check(
              "linear-flow",
              "steady flow between two boundaries against Darcy's law",
              Aquifers::linearFlow),
          new Check(
              "full-tensor",
              "MPFA-O is exact for linear pressure in rotated rock, and of second order",
              TensorRock::checks),
          new Check(
              "skewed-grid",
              "MPFA-O is exact for linear pressure on distorted corner points",
              SkewedGrid::checks),
          new Check(
              "hydrostatic", "a column of compressible water stays at rest", Columns::hydrostatic),
          new Check(
              "capillary-gravity",
              "water above oil settles into capillary equilibrium",
              Columns::capillaryGravity),
          new Check(
              "tracer",
              "a tracer arrives after one pore volume, and none is lost",
              Aquifers::tracer),
          new Check(
              "element-steady",
              "optimal upwinding makes linear and quadratic elements exact at their nodes",
              ElementTracers::steady),
          new Check(
              "element-front",
              "a front on finite elements against Ogata and Banks (1961)",
              ElementTracers::front),
          new Check(
              "element-steps",
              "the steps that predictor and corrector take through a decay",
              ElementTracers::steps),
          new Check(
              "element-spreading",
              "the estimate of numerical dispersion against the spreading of a front",
              ElementTracers::spreading),
          new Check(
              "element-crosswind",
              "streamline upwinding spreads a plume along the flow alone",
              ElementTracers::crosswind),
          new Check(
              "element-wells",
              "arrival time and mass balance between two wells, on finite elements",
              ElementTracers::wells),
          new Check(
              "tracer-column",
              "dispersion, retardation and decay against Ogata and Banks (1961)",
              Plumes::sorbingColumn),
          new Check("ellam-wave", "the square wave of Kube (2004)", Plumes::squareWave),
          new Check("ellam-rotation", "the rotating pulse of Kube (2004)", RotatingPulse::checks),
          new Check(
              "ellam-doublet",
              "breakthrough between two wells against the times along their streamlines",
              Plumes::doublet),
          new Check(
              "gas-balance",
              "p/z falls in a straight line with the gas produced",
              GasTank::depletion),
          new Check(
              "warren-root",
              "a drawdown in fractured rock against Warren and Root (1963)",
              FracturedRock::warrenRoot),
          new Check(
              "gravity-drainage",
              "a matrix block reaches capillary-gravity equilibrium, in water and in gas",
              FracturedRock::drainage),
          new Check(
              "singularity-removal",
              "the two manufactured wells of Gjerde, Kumar and Nordbotten (2020)",
              ManufacturedWell::checks),
          new Check(
              "well-interference",
              "two wells in a layer against a Fourier series",
              () -> SteadyWells.interference(25)),
          new Check(
              "finite-well",
              "a slanted well against the capacitance of a thin cylinder",
              SteadyWells::finiteWell),
          new Check(
              "kernel-geometry",
              "the bore and the kernel of Koch, Helmig and Schneider (2020) in turned rock",
              EndlessWell::geometry),
          new Check(
              "kernel-inflow",
              "a distributed source against the exact flow around an endless slanted well",
              () -> EndlessWell.aligned(2)),
          new Check(
              "kernel-balance",
              "the cells of a distributed source take what its well gives",
              ShortWell::balance),
          new Check(
              "network-washout",
              "the decay rate in the cylinder of Secomb (2016)",
              Networks::washout),
          new Check(
              "network-plug-flow",
              "a front in one long step, and mixing in a looped network",
              Networks::plugFlow),
          new Check("network-kernel", "the rise beside a line source", Networks::lineSource),
          new Check(
              "network-balance",
              "solute is conserved between a network and its matrix",
              Networks::balance),
          new Check(
              "network-binding",
              "Hill's binding against an integration along the conduit",
              Networks::binding),
          new Check(
              "network-uptake",
              "saturating uptake against its exact decay and Krogh's cylinder",
              Networks::uptake),
          new Check(
              "heel-to-toe",
              "laminar friction and acceleration along a lateral",
              Wellbores::heelToToe),
          new Check(
              "wellbore-storage",
              "a drawdown with storage against van Everdingen and Hurst (1949)",
              Wellbores::storage),
          new Check(
              "soil-exchange",
              "two saturated continua exchange water, and the exchange reverses",
              () -> Soils.exchange(Soils.FINITE_VOLUMES, 100, Soils.SHORT_STEPS)),
          new Check(
              "soil-column",
              "water enters a dry column through its fractures, after Kváčová (2023)",
              () -> Soils.column(Soils.FINITE_VOLUMES, 400, "")),
          new Check(
              "galerkin-exchange",
              "soil-exchange by space-time discontinuous Galerkin",
              () -> Soils.exchange(Soils.GALERKIN, 10, "")),
          new Check(
              "galerkin-column",
              "soil-column by space-time discontinuous Galerkin",
              () -> Soils.column(Soils.GALERKIN, 50, "")),
          new Check(
              "galerkin-order",
              "the Galerkin form's orders in space and time on a decaying sine",
              GalerkinAccuracy::orders));
}
