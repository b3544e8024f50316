namespace Packfront.Lab.Operators;

/// <summary>A box in the goals' space.</summary>
internal sealed class Box(int goals)
{
    public double[] Low { get; } = new double[goals];

    public double[] High { get; } = new double[goals];

    public double Range(int goal) => High[goal] - Low[goal];

    /// <summary>Becomes the smallest box round the members. True if that changed it.</summary>
    public bool Fit(ReadOnlySpan<Candidate> members)
    {
        var changed = false;
        for (var k = 0; k < goals; k++)
        {
            var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
            foreach (var member in members)
            {
                (low, high) = (double.MinNative(low, member.Point[k]), double.MaxNative(high, member.Point[k]));
            }
            changed |= low != Low[k] || high != High[k];
            (Low[k], High[k]) = (low, high);
        }
        return changed;
    }
}
