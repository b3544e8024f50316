namespace Packfront;

/// <summary>What every solver sees: maximise <c>Goals·x</c> subject to <c>Rows·x ≤ Capacities</c>, with <c>x</c> binary.</summary>
/// <remarks>Each goal and row keeps the range that <see cref="ScaledColumn"/> guarantees. The arrays are shared: never write to them.</remarks>
internal sealed class NormalForm
{
    public NormalForm(int items, Goal[] goals, Limit[] limits)
    {
        var rows = new List<long[]>();
        var capacities = new List<long>();
        foreach (var limit in limits)
        {
            if (limit.Relation != Relation.AtLeast)
            {
                rows.Add(limit.Column.Units);
                capacities.Add(limit.Column.Floor(limit.Bound));
            }
            if (limit.Relation != Relation.AtMost)
            {
                rows.Add(Negated(limit.Column.Units));
                capacities.Add(limit.Column.Floor(-limit.Bound));
            }
        }

        Items = items;
        Goals = Array.ConvertAll(goals, goal => goal.Sense == Sense.Maximize ? goal.Column.Units : Negated(goal.Column.Units));
        Rows = [.. rows];
        Capacities = [.. capacities];
    }

    public int Items { get; }

    public long[][] Goals { get; }

    public long[][] Rows { get; }

    public long[] Capacities { get; }

    private static long[] Negated(long[] values) => Array.ConvertAll(values, value => -value);
}
