namespace Packfront.Solving.Branching;

/// <summary>What all the searches of one wave have in common.</summary>
/// <param name="Floors">Totals that no plan falls below. A corner at a goal's floor asks nothing of that goal.</param>
/// <param name="Ceilings">Totals that no plan exceeds.</param>
/// <param name="Sizes">More than the size of any total or corner.</param>
/// <param name="Grains">What a typical column adds: the scale on which losses are measured.</param>
/// <param name="Direction">The way in which the relaxation pushes beyond a corner: about each goal's range.</param>
/// <param name="Lattice">The totals that the goals can have.</param>
internal sealed record Wave(long[] Floors, long[] Ceilings, double[] Sizes, double[] Grains, double[] Direction, GoalLattice Lattice)
{
    /// <summary>How far below its floor, in ranges, a goal of which nothing is asked is aimed at.</summary>
    private const double Indifference = 64;

    /// <summary>Aiming a little below a corner leaves the certificate room for its rounding.</summary>
    private const double Margin = 0.05;

    /// <summary>The front's extent in each goal.</summary>
    public double[] Ranges { get; init; } = Direction;

    /// <summary>A share of the ranges. No plan need be found that beats a known one by less.</summary>
    public double Tolerance { get; init; }

    /// <summary>Whether only the best total of each goal is sought, from corners that each ask for one goal.</summary>
    public bool SeeksEnds { get; init; }

    /// <summary>Whether a corner may be searched to less than the tolerance, since it must be in the end.</summary>
    public bool MayBeExact { get; init; }

    public int Goals => Floors.Length;

    public bool AsksNothing(ReadOnlySpan<long> corner, int goal) => corner[goal] <= Floors[goal];

    /// <summary>A share of the ranges, in whole units of each goal and no more than its whole span.</summary>
    public long[] Along(double share)
    {
        var amounts = new long[Goals];
        for (var goal = 0; goal < Goals; goal++)
        {
            amounts[goal] = (long)Math.Min(share * Ranges[goal], Ceilings[goal] - Floors[goal]);
        }
        return amounts;
    }

    /// <summary>
    /// Whether a corner asks nothing at all, as before any plan is found. Its search then aims at the middle of the front.
    /// </summary>
    public bool IsFirst(long[] corner) => Integers.IsAtOrBelow(corner, Floors);

    /// <summary>The ranges, in the goals in which a deep corner is lifted.</summary>
    public double[] RangesFrom(long[] corner) =>
        Array.ConvertAll(Integers.Below(Goals), goal => IsLiftedIn(corner, goal, isDeep: true) ? Ranges[goal] : 0);

    /// <summary>Adds amounts to the goals that a corner asks for.</summary>
    public void Lift(long[] corner, long[] amounts, bool isDeep, long[] lifted)
    {
        for (var goal = 0; goal < Goals; goal++)
        {
            lifted[goal] = IsLiftedIn(corner, goal, isDeep) ? Lattice.RoundUp(goal, corner[goal] + amounts[goal]) : corner[goal];
        }
    }

    /// <summary>The total at which the relaxation's objective is zero.</summary>
    public double AimOf(ReadOnlySpan<long> corner, int goal) =>
        corner[goal] - (AsksNothing(corner, goal) ? Indifference * Direction[goal] : Margin);

    private bool IsLiftedIn(long[] corner, int goal, bool isDeep) => !AsksNothing(corner, goal) || (isDeep && IsFirst(corner));
}
