namespace Packfront.Solving.Branching;

/// <summary>The totals that each goal can have: its offset plus multiples of its values' common factor.</summary>
internal sealed class GoalLattice(Subprogram root)
{
    private readonly long[] units = Array.ConvertAll(root.Rows[..root.Goals], goal => Integers.CommonFactor(goal.Values));

    /// <summary>Whether some amounts are at most one step from total to total, in every goal.</summary>
    public bool IsWithinOneStep(long[] amounts) =>
        Array.TrueForAll(Integers.Below(units.Length), goal => amounts[goal] < 2 * units[goal]);

    /// <summary>The least such total that is at least this.</summary>
    public long RoundUp(int goal, long total)
    {
        var (unit, offset) = (units[goal], root.GoalOffsets[goal]);
        return unit == 1 ? total : offset - (Integers.FloorDivide(offset - total, unit) * unit);
    }
}
