namespace Packfront.Solving.Branching;

/// <summary>Which programs branch and bound takes on, and with how many searchers.</summary>
internal static class BranchingLimits
{
    /// <summary>Beyond this sum of a row's terms, adding two totals could overflow.</summary>
    private const double WidestSpan = 1L << 60;

    /// <summary>Beyond this, after its shift, a certificate's multipliers would have too few digits left to prune anything.</summary>
    private const double WidestShiftedSpan = 1L << 48;

    /// <summary>A searcher needs room for a few dozen nodes, each of which holds this much for every column and row.</summary>
    private const long BytesPerLine = 32 * 200;

    /// <summary>Each searcher solves its first relaxation from nothing. So a larger program gets fewer, down to two.</summary>
    private const int LinesForAllSearchers = 24_000;
    private const int MostSearchers = 8;

    /// <summary>On a plain knapsack the core search is often the quicker even with many budgets, so it goes first.</summary>
    private const double CoreHeadStart = 2_000_000;

    public static bool Allow(SearchState state) =>
        (state.Tactics.Branches ?? !state.IsSimpleKnapsack)
        && Searchers(state) > 0
        && HasSmallNumbers(state);

    public static double Delay(SearchState state) => state.IsPlainKnapsack ? CoreHeadStart : 0;

    /// <summary>The most that a forest may hold. Two of them may be at work, beside the archive.</summary>
    public static long MostBytes(SearchState state) => state.MemoryLimit / 3;

    public static int Searchers(SearchState state)
    {
        var lines = 1 + state.Program.Columns + state.Program.Rows.Length;
        return (int)Math.Min(Math.Clamp(LinesForAllSearchers / lines, 2, MostSearchers), MostBytes(state) / (BytesPerLine * lines));
    }

    private static bool HasSmallNumbers(SearchState state)
    {
        var program = state.Program;
        bool IsSmall(ReadOnlySpan<int> columns, long[] values, long constant)
        {
            var (span, units) = (Math.Abs((double)constant), 1.0);
            for (var at = 0; at < columns.Length; at++)
            {
                span += Math.Abs((double)values[at]) * program.Upper[columns[at]];
                units += values[at] == 0 ? 0 : program.Upper[columns[at]];
            }
            return span < WidestSpan && Math.ScaleB(span, -Certificate.ShiftFor(span, units)) < WidestShiftedSpan;
        }

        var everyColumn = Integers.Below(program.Columns);
        return Array.TrueForAll(program.Upper, upper => upper < WidestShiftedSpan)
            && Array.TrueForAll(Integers.Below(state.Goals), goal => IsSmall(everyColumn, program.Goals[goal], program.GoalConstants[goal]))
            && Array.TrueForAll(program.Rows, row => IsSmall(row.Columns, row.Values, constant: 0));
    }
}
