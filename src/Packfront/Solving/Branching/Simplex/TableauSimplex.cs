using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Packfront.Solving.Branching.Simplex;

/// <summary>The dual simplex on a tableau of either kind, maximising, with steepest-edge pricing and bound flipping.</summary>
internal sealed class TableauSimplex(Scratch scratch)
{
    /// <summary>A violation that no pivot can mend is taken for rounding errors if it is smaller than this.</summary>
    private const double Drift = 1e-6;

    private const double SmallestPivot = 1e-7;

    /// <summary>Added to each cost in the ratio test, so that the largest pivot wins a tie.</summary>
    private const double TieBreak = 1e-9;

    private const int FlipsByScanning = 16;

    private SparseTableau? sparse;

    public DenseTableau Cells { get; } = new(scratch);

    /// <summary>The one in use.</summary>
    public Tableau Tableau { get => field ?? Cells; private set; }

    public long Bytes => Cells.ReservedBytes + (sparse?.Bytes ?? 0);

    /// <summary>After <see cref="SimplexOutcome.Infeasible"/>, the row that cannot reach its bound.</summary>
    public int BlockedRow { get; private set; }

    public DenseTableau UseDense() => (DenseTableau)(Tableau = Cells);

    /// <summary>Changes over to the sparse tableau, once it has been filled.</summary>
    public void UseSparse(Action<SparseTableau> fill)
    {
        fill(sparse ??= new SparseTableau(scratch));
        Tableau = sparse;
    }

    public void CopyFrom(TableauSimplex other)
    {
        if (other.Tableau is SparseTableau source)
        {
            (sparse ??= new SparseTableau(scratch)).CopyFrom(source);
            Tableau = sparse;
        }
        else
        {
            UseDense().CopyFrom(other.Cells);
        }
    }

    public SimplexOutcome Solve(int mostPivots, double cutoff)
    {
        var tableau = Tableau;
        tableau.Settle();
        for (var pivots = 0; tableau.Objective >= cutoff; pivots++)
        {
            var row = tableau.LeavingRow();
            if (row < 0)
            {
                return SimplexOutcome.Optimal;
            }
            if (pivots == mostPivots)
            {
                return SimplexOutcome.Unfinished;
            }

            var leaving = tableau.Basic[row];
            var bound = leaving.Value < leaving.Lower ? leaving.Lower : leaving.Upper;
            var column = RatioTest(row, bound - leaving.Value, out _);
            if (column >= 0)
            {
                Exchange(row, column, bound);
            }
            else if (Math.Abs(bound - leaving.Value) < Drift)
            {
                tableau.Basic[row].Value = bound;
                tableau.Settle();
            }
            else
            {
                BlockedRow = row;
                return SimplexOutcome.Infeasible;
            }
        }
        return SimplexOutcome.CutOff;
    }

    /// <summary>What the objective loses at least if a basic variable must change by so much: the first pivot's loss.</summary>
    public double Penalty(int row, double change) => RatioTest(row, change, out var loss) < 0 ? double.PositiveInfinity : loss;

    private void Exchange(int row, int column, double bound)
    {
        var tableau = Tableau;
        var directions = tableau.Directions;
        foreach (var flipped in scratch.Flips)
        {
            tableau.Move(flipped, directions[flipped] > 0 ? tableau.Nonbasic[flipped].Upper : tableau.Nonbasic[flipped].Lower);
            directions[flipped] = -directions[flipped];
        }

        // A cost that noise has given the wrong sign would pass that sign on to every other.
        if (tableau.Costs[column] * directions[column] > 0)
        {
            tableau.Costs[column] = 0;
        }
        var leaving = tableau.Basic[row];
        directions[column] = leaving.Lower == leaving.Upper ? 0 : bound == leaving.Lower ? 1 : -1;
        tableau.Exchange(row, column, bound);
    }

    /// <summary>
    /// Returns the entering column, or −1 if there is none, and lists the cheaper columns that go to their other bound first.
    /// </summary>
    private int RatioTest(int row, double change, out double loss)
    {
        var pivotRow = Tableau.PivotRowAt(row);
        var nonbasic = Tableau.Nonbasic;
        var ratios = scratch.Ratios(pivotRow.Entries.Length);
        FillRatios(pivotRow, Math.Sign(change), ratios);
        scratch.Flips.Clear();
        loss = 0;
        for (var left = Math.Abs(change); NextLeast(ratios) is var at and >= 0;)
        {
            var column = pivotRow.ColumnAt(at);
            var reach = Math.Abs(pivotRow.Entries[at]) * (nonbasic[column].Upper - nonbasic[column].Lower);
            loss += ratios[at] * Math.Min(reach, left);
            if (reach >= left - Tableau.Tolerance)
            {
                return column;
            }
            left -= reach;
            ratios[at] = double.PositiveInfinity;
            scratch.Flips.Add(column);
        }
        return -1;
    }

    private void FillRatios(in PivotRow row, double sign, Span<double> ratios)
    {
        var wide = MemoryMarshal.Cast<double, Vector256<double>>(row.Entries);
        var costs = MemoryMarshal.Cast<double, Vector256<double>>(row.Costs)[..wide.Length];
        var directions = MemoryMarshal.Cast<double, Vector256<double>>(row.Directions)[..wide.Length];
        var results = MemoryMarshal.Cast<double, Vector256<double>>(ratios)[..wide.Length];
        for (var at = 0; at < wide.Length; at++)
        {
            var gain = wide[at] * directions[at] * sign;
            var price = Vector256.MaxNative(-costs[at] * directions[at], Vector256<double>.Zero) + Vector256.Create(TieBreak);
            var helps = Vector256.GreaterThan(gain, Vector256.Create(SmallestPivot));
            results[at] = Vector256.ConditionalSelect(helps, price / gain, Vector256.Create(double.PositiveInfinity));
        }
        scratch.Steps += 10 + (2 * wide.Length);
    }

    /// <summary>The place of the least ratio left, or −1. A scan is quickest for the first few, and a heap for many.</summary>
    private int NextLeast(Span<double> ratios)
    {
        if (scratch.Flips.Count < FlipsByScanning)
        {
            scratch.Steps += 10 + (ratios.Length / 4);
            return Dense.IndexOfLeast(ratios);
        }

        var heap = scratch.Breakpoints;
        if (scratch.Flips.Count == FlipsByScanning)
        {
            heap.Clear();
            for (var at = 0; at < ratios.Length; at++)
            {
                if (ratios[at] < double.PositiveInfinity)
                {
                    heap.Enqueue(at, ratios[at]);
                }
            }
            scratch.Steps += ratios.Length + (4L * heap.Count);
        }
        scratch.Steps += 30;
        return heap.TryDequeue(out var least, out _) ? least : -1;
    }
}
