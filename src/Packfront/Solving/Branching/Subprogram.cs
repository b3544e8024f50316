using Packfront.Programs;

namespace Packfront.Solving.Branching;

/// <summary>
/// The columns of a program that are still free in some part of the tree, with the rows that can still be broken there. Immutable.
/// </summary>
/// <remarks>Each column runs from 0. The goals come first among the rows, with open sides.</remarks>
internal sealed class Subprogram
{
    private readonly long[] origin;
    private readonly int[] starts;
    private readonly Entry[] entries;

    /// <param name="sources">Each column's place in the whole program.</param>
    /// <param name="origin">The whole program's values when every column here is 0.</param>
    /// <param name="upper">Each column's greatest value.</param>
    /// <param name="rows">The goals, then the rows.</param>
    /// <param name="goalOffsets">The goals' totals when every column here is 0.</param>
    /// <param name="rowsToRound">By default, all that suit.</param>
    public Subprogram(int[] sources, long[] origin, long[] upper, Row[] rows, long[] goalOffsets, int[]? rowsToRound = null)
    {
        (Sources, this.origin, Upper, Rows, GoalOffsets) = (sources, origin, upper, rows, goalOffsets);
        (Spans, Units, WidestTerms) = (new double[rows.Length], new double[rows.Length], new long[rows.Length]);
        starts = new int[upper.Length + 1];
        for (var index = 0; index < rows.Length; index++)
        {
            var row = rows[index];
            Spans[index] = 1 + (index < Goals ? Math.Abs((double)goalOffsets[index]) : 0);
            Units[index] = 1;
            for (var at = 0; at < row.Columns.Length; at++)
            {
                var term = Math.Abs(row.Values[at]) * upper[row.Columns[at]];
                Spans[index] += term;
                Units[index] += upper[row.Columns[at]];
                WidestTerms[index] = Math.Max(WidestTerms[index], term);
                starts[row.Columns[at]]++;
            }
        }

        for (var column = 0; column < upper.Length; column++)
        {
            starts[column + 1] += starts[column];
        }
        entries = new Entry[starts[^1]];
        for (var index = rows.Length - 1; index >= 0; index--)
        {
            for (var at = 0; at < rows[index].Columns.Length; at++)
            {
                entries[--starts[rows[index].Columns[at]]] = new Entry(index, rows[index].Values[at]);
            }
        }
        RowsToRound = rowsToRound ?? Array.FindAll(Integers.Below(rows.Length), row => row >= Goals && RoundingCuts.Suits(this, row));
    }

    /// <summary>The rows from which cuts are made. No cut is one of them.</summary>
    public int[] RowsToRound { get; }

    public int[] Sources { get; }

    public long[] Upper { get; }

    public Row[] Rows { get; }

    public long[] GoalOffsets { get; }

    /// <summary>For each row, more than the size of any of its totals.</summary>
    public double[] Spans { get; }

    /// <summary>For each row, more than how many steps its columns can take in all.</summary>
    public double[] Units { get; }

    /// <summary>For each row, the most that one column can change it.</summary>
    public long[] WidestTerms { get; }

    public int Columns => Upper.Length;

    public int Goals => GoalOffsets.Length;

    public int Entries => entries.Length;

    /// <summary>What a relaxation divides a row by.</summary>
    public double ScaleOf(int row) => Math.Max(1, WidestTerms[row]);

    public ReadOnlySpan<Entry> EntriesOf(int column) => entries.AsSpan(starts[column], starts[column + 1] - starts[column]);

    /// <summary>The whole program's values, given those of the columns here.</summary>
    public long[] Expand(ReadOnlySpan<long> values)
    {
        long[] whole = [.. origin];
        for (var column = 0; column < Columns; column++)
        {
            whole[Sources[column]] += values[column];
        }
        return whole;
    }

    /// <summary>The length of a solution: the whole program's columns, then those added here.</summary>
    public int WholeColumns => origin.Length;

    public bool IsAtMostOne(Row row) => row is { Least: long.MinValue, Most: 1 }
        && !row.Values.AsSpan().ContainsAnyExcept(1)
        && Array.TrueForAll(row.Columns, column => Upper[column] == 1);

    public Subprogram WithCuts(List<Row> cuts) => new(Sources, origin, Upper, [.. Rows, .. cuts], GoalOffsets, RowsToRound);

    /// <summary>The same columns and so many more 0/1 ones, under other rows.</summary>
    public Subprogram With(Row[] rows, int moreColumns) => new(
        [.. Sources, .. Enumerable.Range(origin.Length, moreColumns)],
        [.. origin, .. new long[moreColumns]],
        [.. Upper, .. Enumerable.Repeat(1L, moreColumns)],
        rows,
        GoalOffsets);

    /// <summary>A column's value in a row.</summary>
    internal readonly record struct Entry(int Row, long Value);
}
