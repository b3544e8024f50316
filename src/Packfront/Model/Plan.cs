namespace Packfront;

/// <summary>A selection of items that respects every limit, with its totals in the user's units. Immutable.</summary>
public sealed class Plan
{
    private readonly Problem problem;
    private readonly ReadOnlyMemory<ulong> selection;
    private readonly ReadOnlyMemory<long> point;

    internal Plan(Problem problem, ReadOnlyMemory<ulong> selection, ReadOnlyMemory<long> point)
    {
        this.problem = problem;
        this.selection = selection;
        this.point = point;
    }

    /// <summary>The total of each goal, in the order of <see cref="Problem.Goals"/>.</summary>
    public IReadOnlyList<decimal> Goals
    {
        get
        {
            var totals = new decimal[point.Length];
            for (var k = 0; k < totals.Length; k++)
            {
                var goal = problem.Goals[k];
                totals[k] = goal.Column.ToDecimal(goal.Sign * point.Span[k]);
            }
            return totals;
        }
    }

    /// <summary>The total of each limit, in the order of <see cref="Problem.Limits"/>.</summary>
    public IReadOnlyList<decimal> Limits
    {
        get
        {
            var chosen = Bits.ToIndexes(Selection);
            var totals = new decimal[problem.Limits.Count];
            for (var i = 0; i < totals.Length; i++)
            {
                var column = problem.Limits[i].Column;
                var units = 0L;
                foreach (var item in chosen)
                {
                    units += column.Units[item];
                }
                totals[i] = column.ToDecimal(units);
            }
            return totals;
        }
    }

    /// <summary>The ids of the chosen items, in the order of <see cref="Problem.Items"/>.</summary>
    public IReadOnlyList<string> Items => Array.ConvertAll(Bits.ToIndexes(Selection), item => problem.Items[item]);

    /// <summary>The positions of the chosen items in <see cref="Problem.Items"/>, ascending.</summary>
    public IReadOnlyList<int> ItemIndexes => Bits.ToIndexes(Selection);

    internal ReadOnlySpan<ulong> Selection => selection.Span;

    /// <summary>The goals' totals in the normal form.</summary>
    internal ReadOnlySpan<long> Point => point.Span;
}
