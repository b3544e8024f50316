namespace Packfront.Solving.Branching;

/// <summary>Makes plans of a node's solution.</summary>
internal static class Rounding
{
    private const double Noise = 1e-6;

    /// <summary>The fractions from which a value is rounded up, nearest first.</summary>
    private static readonly double[] Thresholds = [0.5, 0.3, 0.7, 0.1, 0.9, Noise, 1 - Noise];

    /// <summary>Keeps the rounded solution if it is feasible and reaches one of the node's corners, in exact integers.</summary>
    public static bool TryRecord(Node node, Finds finds, Scratch scratch) =>
        TryRecord(node, node.Domain.FreeColumns == 0 ? [] : node.Relaxation.Values(), threshold: 0.5, finds, scratch);

    /// <summary>Tries several thresholds. Each keeps the precedences, the lowest keeps any floor, and the highest any budget.</summary>
    public static void RecordAnyRounding(Node node, Finds finds, Scratch scratch)
    {
        var values = node.Relaxation.Values();
        foreach (var threshold in Thresholds)
        {
            if (TryRecord(node, values, threshold, finds, scratch))
            {
                return;
            }
        }
    }

    /// <summary>
    /// Where two goals are tight, the solution lies on an edge along which one is traded for the other. In an assignment or a network the
    /// ends of that edge are whole. This keeps them likewise, and returns whether it kept any.
    /// </summary>
    public static bool TryRecordEdge(Node node, Finds finds, Scratch scratch)
    {
        var (tableau, goals) = (node.Relaxation.Tableau, node.Domain.Program.Goals);
        var (one, other, tight) = (-1, -1, 0);
        for (var column = 0; column < tableau.Width; column++)
        {
            var id = tableau.Nonbasic[column].Id;
            (one, other, tight) = id < 0 && ~id < goals && tableau.Costs[column] < 0 ? (column, one, tight + 1) : (one, other, tight);
        }
        scratch.Steps += tableau.Width + (4 * tableau.Height);
        return tight == 2 && (TryRecordEnd(node, one, other, finds, scratch) | TryRecordEnd(node, other, one, finds, scratch));
    }

    private static bool TryRecordEnd(Node node, int rising, int falling, Finds finds, Scratch scratch)
    {
        var (tableau, program) = (node.Relaxation.Tableau, node.Domain.Program);
        var trade = tableau.Costs[rising] / tableau.Costs[falling];
        var rates = scratch.Rates(2 * tableau.Height);
        tableau.CopyColumn(rising, rates[..tableau.Height]);
        tableau.CopyColumn(falling, rates[tableau.Height..]);
        Dense.AddMultiple(rates[tableau.Height..], -trade, rates[..tableau.Height]);

        var length = double.PositiveInfinity;
        for (var row = 0; row < tableau.Height; row++)
        {
            var (variable, rate) = (tableau.Basic[row], rates[row]);
            if (Math.Abs(rate) > Noise && (variable.Id >= 0 || ~variable.Id >= program.Goals))
            {
                length = Math.Min(length, ((rate > 0 ? variable.Upper : variable.Lower) - variable.Value) / rate);
            }
        }

        double ValueAtEnd(int row, double rate) => (tableau.Basic[row].Value + (length * rate)) * program.Upper[tableau.Basic[row].Id];
        for (var row = 0; row < tableau.Height; row++)
        {
            if (tableau.Basic[row].Id >= 0 && ValueAtEnd(row, rates[row]) is var value && !(Math.Abs(value - Math.Round(value)) < Noise))
            {
                return false;
            }
        }

        var values = node.Relaxation.Values();
        for (var row = 0; row < tableau.Height; row++)
        {
            if (tableau.Basic[row].Id >= 0)
            {
                values[tableau.Basic[row].Id] = ValueAtEnd(row, rates[row]);
            }
        }
        node.Domain.Ties.Spread(values);
        return TryRecord(node, values, threshold: 0.5, finds, scratch);
    }

    private static bool TryRecord(Node node, ReadOnlySpan<double> relaxed, double threshold, Finds finds, Scratch scratch)
    {
        var program = node.Domain.Program;
        var values = Rounded(node.Domain, relaxed, threshold);
        var point = new long[program.Goals];
        scratch.Steps += 2L * program.Entries;
        for (var index = 0; index < program.Rows.Length; index++)
        {
            var (row, total) = (program.Rows[index], 0L);
            for (var at = 0; at < row.Columns.Length; at++)
            {
                total += row.Values[at] * values[row.Columns[at]];
            }
            if (!row.Allows(total))
            {
                return false;
            }
            if (index < program.Goals)
            {
                point[index] = program.GoalOffsets[index] + total;
            }
        }

        for (var index = 0; index < node.Corners.Count; index++)
        {
            if (Integers.IsAtOrBelow(node.Corners[index], point))
            {
                finds.Add(point, program.Expand(values));
                return true;
            }
        }
        return false;
    }

    private static long[] Rounded(Domain domain, ReadOnlySpan<double> relaxed, double threshold)
    {
        var values = new long[domain.Program.Columns];
        for (var column = 0; column < values.Length; column++)
        {
            var (lower, upper) = domain.Bounds[column];
            var rounded = lower == upper ? lower : unchecked((long)Math.Floor(relaxed[column] + 1 - threshold));
            values[column] = Math.Clamp(rounded, lower, upper);
        }
        return values;
    }
}
