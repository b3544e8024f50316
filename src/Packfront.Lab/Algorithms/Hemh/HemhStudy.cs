using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>What the baselines of HEMH's study share (its Table 1).</summary>
internal static class HemhStudy
{
    public static int PopulationFor(Size size) => size.GoalClass switch { 0 => size.Base, 1 => 300, _ => 364 };

    public static int DivisionsFor(Size size) => SimplexLattice.DivisionsFor(size.Goals, PopulationFor(size));

    public static long BudgetFor(Size size) => 500L * PopulationFor(size);

    public static Breeder BreederFor(Trial trial) => new(trial, chargesRepairs: false, reportsAll: true);
}
