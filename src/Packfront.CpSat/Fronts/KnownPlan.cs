namespace Packfront.CpSat.Fronts;

/// <summary>A feasible selection with its goal totals without their constants.</summary>
internal sealed record KnownPlan(long[] Point, ulong[] Selection)
{
    /// <summary>Whether no total is below its floor.</summary>
    public bool Reaches(long[] floors) => Integers.IsAtOrBelow(floors, Point);
}
