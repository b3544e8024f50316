using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Packfront.Solving.Branching.Simplex;

/// <summary>A tableau that holds every cell.</summary>
/// <remarks>Rows and columns can be dropped, so it shrinks as the search goes down, and most nodes have a tiny one.</remarks>
internal sealed class DenseTableau(Scratch scratch) : Tableau
{
    private double[] cells = [];

    /// <summary>Where the first row begins: a vector that straddles two cache lines takes twice as long to store.</summary>
    private int origin;
    private int stride;

    public override long Bytes => 8L * Height * stride;

    /// <summary>What it keeps from when it was larger, too.</summary>
    public long ReservedBytes => 8L * cells.Length;

    public Span<double> RowAt(int row) => cells.AsSpan(origin + (row * stride), Padded);

    public override ReadOnlySpan<double> EntriesOf(int row) => RowAt(row);

    public override PivotRow PivotRowAt(int row) => new() { Entries = RowAt(row), Costs = Costs, Directions = Directions };

    public override int LeavingRow()
    {
        var (best, bestScore) = (-1, 0.0);
        var basic = Basic;
        for (var row = 0; row < basic.Length; row++)
        {
            // No norm is below 1, so most rows lose without theirs.
            var violation = basic[row].Violation;
            if (violation > Tolerance && violation * violation > bestScore)
            {
                var score = violation * violation / NormOf(row);
                (best, bestScore) = score > bestScore ? (row, score) : (best, bestScore);
            }
        }
        scratch.Steps += 20 + basic.Length;
        return best;
    }

    public override void CopyColumn(int column, Span<double> entries)
    {
        for (var row = 0; row < entries.Length; row++)
        {
            entries[row] = cells[origin + (row * stride) + column];
        }
    }

    /// <summary>Leaves no rows, and this many blank columns.</summary>
    public void Clear(int width)
    {
        ClearVariables(width);
        stride = Padded;
    }

    public void CopyFrom(DenseTableau other)
    {
        CopyVariablesFrom(other);
        stride = Padded;
        if (cells.Length - origin < Height * stride)
        {
            Reserve(2 + Height + (Height / 8), keptRows: 0);
        }
        for (var row = 0; row < Height; row++)
        {
            other.RowAt(row).CopyTo(RowAt(row));
        }
        scratch.Steps += 40 + (Height * (4 + (stride / 4)));
    }

    /// <summary>Takes some rows and columns of another tableau.</summary>
    public void CopyPartOf(Tableau other, List<int> rows, List<int> columns)
    {
        Clear(columns.Count);
        Objective = other.Objective;
        for (var at = 0; at < Width; at++)
        {
            var column = columns[at];
            (Nonbasic[at], Costs[at], Directions[at]) = (other.Nonbasic[column], other.Costs[column], other.Directions[column]);
        }
        foreach (var row in rows)
        {
            var source = other.EntriesOf(row);
            var entries = AddRow(other.Basic[row] with { Norm = 0 });
            for (var at = 0; at < Width; at++)
            {
                entries[at] = source[columns[at]];
            }
        }
        scratch.Steps += (long)Height * Width;
    }

    /// <summary>Returns the new row, all zeros.</summary>
    public Span<double> AddRow(Variable variable)
    {
        if (cells.Length - origin < (Height + 1) * stride)
        {
            Reserve(4 + Height + (Height / 2), keptRows: Height);
        }
        AddBasic(variable);
        var row = RowAt(Height - 1);
        row.Clear();
        return row;
    }

    /// <summary>The last row takes its place.</summary>
    public void DropRow(int row)
    {
        RowAt(Height - 1).CopyTo(RowAt(row));
        DropBasic(row);
        scratch.Steps += 4 + (Width / 4);
    }

    /// <summary>Leaves a variable where it is for good. The last column takes its place.</summary>
    public void DropColumn(int column)
    {
        unchecked
        {
            DropNonbasic(column);
            for (int row = 0, start = origin, last = Width; row < Height; row++, start += stride)
            {
                cells[start + column] = cells[start + last];
                cells[start + last] = 0;
            }
            scratch.Steps += 4 + Height;
        }
    }

    public override void Move(int column, double value)
    {
        unchecked
        {
            ref var variable = ref Nonbasic[column];
            var change = value - variable.Value;
            if (change == 0)
            {
                return;
            }

            variable.Value = value;
            Objective += Costs[column] * change;
            var basic = Basic;
            for (int row = 0, at = origin + column; row < basic.Length; row++, at += stride)
            {
                basic[row].Value += cells[at] * change;
            }
            scratch.Steps += 4 + Height;
        }
    }

    /// <summary>The basic variables have followed each move at once.</summary>
    public override void Settle()
    {
    }

    public override void Exchange(int row, int column, double bound)
    {
        Move(column, Nonbasic[column].Value + ((bound - Basic[row].Value) / cells[origin + (row * stride) + column]));
        Basic[row].Value = bound;
        Pivot(row, column);
    }

    /// <summary>Exchanges a basic variable for a nonbasic one. No value changes, and the caller sets the column's direction.</summary>
    public void Pivot(int row, int column)
    {
        unchecked
        {
            var pivotRow = RowAt(row);
            var inverse = 1 / pivotRow[column];
            pivotRow[column] = -1;
            var wide = MemoryMarshal.Cast<double, Vector256<double>>(pivotRow);
            for (var at = 0; at < wide.Length; at++)
            {
                wide[at] *= -inverse;
            }

            var basic = Basic;
            (basic[row], Nonbasic[column]) = (Nonbasic[column], basic[row]);
            basic[row].Norm = 0;
            Substitute(Costs, column, pivotRow);
            var changed = 2;
            for (int other = 0, at = origin + column; other < basic.Length; other++, at += stride)
            {
                if (other != row && Math.Abs(cells[at]) > Noise)
                {
                    Substitute(RowAt(other), column, pivotRow);
                    basic[other].Norm = 0;
                    changed++;
                }
            }
            scratch.Steps += Height + (changed * (4 + (wide.Length * 3 / 4)));
        }
    }

    /// <summary>Whether no variable that can move changes a row.</summary>
    public bool IsConstant(int row)
    {
        Basic[row].Norm = 0;
        return NormOf(row) < 1 + 1e-14;
    }

    /// <summary>One more than the squared length of a row, over the variables that can move.</summary>
    private double NormOf(int row)
    {
        ref var norm = ref Basic[row].Norm;
        if (norm == 0)
        {
            var wide = MemoryMarshal.Cast<double, Vector256<double>>(RowAt(row));
            var ways = MemoryMarshal.Cast<double, Vector256<double>>(Directions)[..wide.Length];
            var sums = Vector256<double>.Zero;
            for (var at = 0; at < wide.Length; at++)
            {
                var moving = wide[at] * ways[at];
                sums += moving * moving;
            }
            norm = 1 + sums[0] + sums[1] + sums[2] + sums[3];
            scratch.Steps += 4 + wide.Length;
        }
        return norm;
    }

    private void Reserve(int rows, int keptRows)
    {
        var kept = cells.AsSpan(origin, keptRows * stride);
        cells = GC.AllocateUninitializedArray<double>((rows * stride) + Vector256<double>.Count, pinned: true);
        origin = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(cells, 0) & (Vector256<byte>.Count - 1)) / sizeof(double);
        kept.CopyTo(cells.AsSpan(origin));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Substitute(Span<double> target, int column, ReadOnlySpan<double> pivotRow)
    {
        var factor = target[column];
        Dense.AddMultiple(pivotRow, factor, target);
        target[column] = factor * pivotRow[column];
    }
}
