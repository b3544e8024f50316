using System.Numerics;

namespace Packfront;

/// <summary>The totals of every goal and row as one selection changes into the next, at the cost of the items that differ.</summary>
internal sealed class RunningTotals
{
    private readonly NormalForm normal;

    /// <summary>Each item's entries in the rows lie from its start to the next item's.</summary>
    private readonly int[] starts;
    private readonly int[] rows;
    private readonly long[] values;
    private readonly ulong[] selection;
    private readonly long[] goalTotals;
    private readonly long[] rowTotals;
    private int broken;

    public RunningTotals(NormalForm normal)
        : this(normal, Transpose(normal, out var rows, out var values), rows, values)
    {
    }

    private RunningTotals(NormalForm normal, int[] starts, int[] rows, long[] values)
    {
        (this.normal, this.starts, this.rows, this.values) = (normal, starts, rows, values);
        (selection, goalTotals, rowTotals) = (new ulong[Bits.WordsFor(normal.Items)], new long[normal.Goals.Length], new long[normal.Rows.Length]);
        foreach (var row in normal.Rows)
        {
            broken += row.Allows(0) ? 0 : 1;
        }
    }

    public ReadOnlySpan<long> Goals => goalTotals;

    public bool IsFeasible => broken == 0;

    /// <summary>Another at the empty selection, for another thread.</summary>
    public RunningTotals Fresh() => new(normal, starts, rows, values);

    public void MoveTo(ReadOnlySpan<ulong> next)
    {
        for (var word = 0; word < selection.Length; word++)
        {
            for (var changed = next[word] ^ selection[word]; changed != 0; changed &= changed - 1)
            {
                var bit = BitOperations.TrailingZeroCount(changed);
                Add((word * 64) + bit, (next[word] >> bit & 1) == 0 ? -1 : 1);
            }
            selection[word] = next[word];
        }
    }

    private static int[] Transpose(NormalForm normal, out int[] rows, out long[] values)
    {
        var offsets = new int[normal.Items + 1];
        foreach (var row in normal.Rows)
        {
            Array.ForEach(row.Items, item => offsets[item]++);
        }
        for (var item = 0; item < normal.Items; item++)
        {
            offsets[item + 1] += offsets[item];
        }

        (rows, values) = (new int[offsets[^1]], new long[offsets[^1]]);
        for (var index = 0; index < normal.Rows.Length; index++)
        {
            var row = normal.Rows[index];
            for (var at = 0; at < row.Items.Length; at++)
            {
                var place = --offsets[row.Items[at]];
                (rows[place], values[place]) = (index, row.Values[at]);
            }
        }
        return offsets;
    }

    private void Add(int item, int sign)
    {
        for (var goal = 0; goal < goalTotals.Length; goal++)
        {
            goalTotals[goal] += sign * normal.Goals[goal][item];
        }
        for (var at = starts[item]; at < starts[item + 1]; at++)
        {
            var (row, before) = (normal.Rows[rows[at]], rowTotals[rows[at]]);
            var after = rowTotals[rows[at]] = before + (sign * values[at]);
            broken += (row.Allows(before) ? 1 : 0) - (row.Allows(after) ? 1 : 0);
        }
    }
}
