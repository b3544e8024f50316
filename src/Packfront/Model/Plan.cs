namespace Packfront;

/// <summary>A selection of items that respects every limit and rule, with its totals in the user's units. Immutable.</summary>
public sealed class Plan
{
    private readonly PlanTable table;
    private readonly int index;

    internal Plan(PlanTable table, int index)
    {
        this.table = table;
        this.index = index;
    }

    /// <summary>The total of each goal, in the order of <see cref="Packfront.Problem.Goals"/>.</summary>
    public IReadOnlyList<decimal> Goals
    {
        get
        {
            var totals = new decimal[Problem.Goals.Count];
            for (var k = 0; k < totals.Length; k++)
            {
                var goal = Problem.Goals[k];
                totals[k] = goal.Column.ToDecimal(goal.Sign * table.PointAt(index)[k]);
            }
            return totals;
        }
    }

    /// <summary>The total of each limit, in the order of <see cref="Packfront.Problem.Limits"/>.</summary>
    public IReadOnlyList<decimal> Limits
    {
        get
        {
            var totals = new decimal[Problem.Limits.Count];
            for (var i = 0; i < totals.Length; i++)
            {
                totals[i] = Problem.Limits[i].Column.ToDecimal(Problem.Normal.Rows[i].TotalOf(Selection));
            }
            return totals;
        }
    }

    /// <summary>The ids of the chosen items, in the order of <see cref="Packfront.Problem.Items"/>.</summary>
    public IReadOnlyList<string> Items => Array.ConvertAll(Bits.ToIndexes(Selection), item => Problem.Items[item]);

    /// <summary>The positions of the chosen items in <see cref="Packfront.Problem.Items"/>, ascending.</summary>
    public IReadOnlyList<int> ItemIndexes => Bits.ToIndexes(Selection);

    internal ReadOnlySpan<ulong> Selection => table.SelectionAt(index);

    private Problem Problem => table.Problem;
}
