using System.Runtime.CompilerServices;

namespace Packfront.Solving.Cuts;

/// <summary>Maximises <c>t</c> subject to <c>rows·x ≥ floors + t·direction</c> and <c>0 ≤ x ≤ 1</c>, for a few dense rows.</summary>
/// <remarks>
/// The bounded dual simplex with the long-step ratio test, from a cold start. Only the multipliers matter to the search, and any
/// multipliers give a true bound, so rounding, cycling or stopping early cost speed and never correctness.
/// Variables are numbered: the items, then each row's surplus. Cost: O(rows·items + rows²) a step, and a few steps a row.
/// </remarks>
internal sealed class DualSimplex
{
    private const double Tiny = 1e-9;

    private readonly double[][] rows;
    private readonly int items;
    private readonly int objectiveRow;
    private readonly double[][] inverse;
    private readonly int[] basis;
    private readonly bool[] isBasic;
    private readonly bool[] atOne;
    private readonly double[] reduced;
    private readonly double[] pivotRow;
    private readonly ulong[] breakpoints;

    /// <summary>The floors, less the columns of the items at one.</summary>
    private readonly double[] remainder;

    /// <param name="rows">The coefficients, by row and then by item, each row of about unit size.</param>
    /// <param name="floors">The right-hand sides at <c>t = 0</c>.</param>
    /// <param name="direction">Non-negative, and positive somewhere.</param>
    public DualSimplex(double[][] rows, double[] floors, double[] direction)
    {
        this.rows = rows;
        items = rows[0].Length;
        var variables = items + rows.Length;
        (isBasic, atOne) = (new bool[variables], new bool[variables]);
        (reduced, pivotRow, breakpoints) = (new double[variables], new double[variables], new ulong[variables]);
        (inverse, basis, remainder) = (new double[rows.Length][], new int[rows.Length], [.. floors]);
        while (direction[objectiveRow] == 0)
        {
            objectiveRow++;
        }

        for (var row = 0; row < rows.Length; row++)
        {
            inverse[row] = new double[rows.Length];
            inverse[row][row] = -1;
            inverse[row][objectiveRow] = (row == objectiveRow ? -1 : direction[row]) / direction[objectiveRow];
            basis[row] = items + row;
            isBasic[items + row] = row != objectiveRow;
        }
        Combine(inverse[objectiveRow], -1, reduced);
        for (var item = 0; item < items; item++)
        {
            Move(item, toOne: reduced[item] > 0);
        }
    }

    /// <summary>Returns a multiplier for each row: the optimal ones, or a ray that shows the rows to be infeasible.</summary>
    public double[] Solve(Deadline deadline)
    {
        var (row, sign) = (objectiveRow, -1.0);
        for (var step = 0; step < 30 + (10 * rows.Length) && MostViolated() is (var leaving and >= 0, var excess) && !deadline.HasPassed; step++)
        {
            if (!Pivot(leaving, excess))
            {
                (row, sign) = (leaving, Math.Sign(excess));
                break;
            }
        }

        var multipliers = new double[rows.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            multipliers[i] = sign * inverse[row][i];
        }
        return multipliers;
    }

    /// <summary>How much of each item the current solution takes.</summary>
    public double[] Shares()
    {
        var shares = new double[items];
        for (var item = 0; item < items; item++)
        {
            shares[item] = atOne[item] ? 1 : 0;
        }
        for (var row = 0; row < rows.Length; row++)
        {
            if (row != objectiveRow && basis[row] < items)
            {
                shares[basis[row]] = Math.Clamp(ValueOf(row), 0, 1);
            }
        }
        return shares;
    }

    /// <summary>The row whose variable is furthest outside its bounds, and by how much (negative if below); row −1 if none is.</summary>
    private (int Row, double Excess) MostViolated()
    {
        var worst = (Row: -1, Excess: 1e-7);
        for (var row = 0; row < rows.Length; row++)
        {
            var value = ValueOf(row);
            var excess = value < 0 ? value : basis[row] < items && value > 1 ? value - 1 : 0;
            if (row != objectiveRow && Math.Abs(excess) > Math.Abs(worst.Excess))
            {
                worst = (row, excess);
            }
        }
        return worst;
    }

    /// <summary>False if no variable can enter.</summary>
    private bool Pivot(int row, double excess)
    {
        Combine(inverse[row], Math.Sign(excess), pivotRow);
        var count = 0;
        for (var variable = 0; variable < pivotRow.Length; variable++)
        {
            // No branch here: which items help is as good as random.
            var helps = pivotRow[variable] * unchecked(1 - (2 * (atOne[variable] ? 1 : 0)));
            breakpoints[count] = SortKey.Pack(Math.Abs(reduced[variable] / pivotRow[variable]), variable);
            count += (helps > Tiny) & !isBasic[variable] ? 1 : 0;
        }

        var passed = PassBreakpoints(count, Math.Abs(excess));
        if (passed == count)
        {
            return false;
        }
        foreach (var key in breakpoints.AsSpan(0, passed))
        {
            Move(SortKey.Tag(key), !atOne[SortKey.Tag(key)]);
        }

        var entering = SortKey.Tag(breakpoints[passed]);
        var step = -reduced[entering] / pivotRow[entering];
        Dense.AddMultiple(pivotRow, step, reduced);
        Move(entering, toOne: false);
        Move(basis[row], toOne: excess > 0);
        Replace(row, entering);
        return true;
    }

    /// <summary>A weighted quickselect: puts first the breakpoints that do not use up the excess, then the one that does.</summary>
    private int PassBreakpoints(int count, double excess)
    {
        double Reach(ulong key) => SortKey.Tag(key) < items ? Math.Abs(pivotRow[SortKey.Tag(key)]) : double.PositiveInfinity;
        var keys = breakpoints;
        var (from, to) = (0, count);
        while (from < to)
        {
            var pivot = keys[(from + to) / 2];
            keys[(from + to) / 2] = keys[to - 1];
            var middle = from;
            for (var at = from; at < to - 1; at++)
            {
                var key = keys[at];
                (keys[at], keys[middle]) = (keys[middle], key);
                middle += key < pivot ? 1 : 0;
            }
            (keys[to - 1], keys[middle]) = (keys[middle], pivot);

            var left = excess;
            for (var at = from; at < middle; at++)
            {
                left -= Reach(keys[at]);
            }
            if (left <= Tiny)
            {
                to = middle;
            }
            else if ((excess = left - Reach(pivot)) <= Tiny)
            {
                return middle;
            }
            else
            {
                from = middle + 1;
            }
        }
        return from;
    }

    private void Replace(int row, int entering)
    {
        var column = new double[rows.Length];
        for (var r = 0; r < rows.Length; r++)
        {
            for (var i = 0; i < rows.Length; i++)
            {
                column[r] += inverse[r][i] * (entering < items ? rows[i][entering] : entering - items == i ? -1 : 0);
            }
        }
        for (var i = 0; i < rows.Length; i++)
        {
            var scaled = inverse[row][i] / column[row];
            for (var r = 0; r < rows.Length; r++)
            {
                inverse[r][i] = r == row ? scaled : inverse[r][i] - (column[r] * scaled);
            }
        }
        (isBasic[basis[row]], isBasic[entering], basis[row]) = (false, true, entering);
    }

    /// <summary>Writes, for every variable, the sum of its column's entries times the signed weights.</summary>
    private void Combine(double[] weights, double sign, double[] sums)
    {
        Array.Clear(sums);
        for (var i = 0; i < rows.Length; i++)
        {
            if (weights[i] != 0)
            {
                Dense.AddMultiple(rows[i], sign * weights[i], sums);
            }
            sums[items + i] = -sign * weights[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(int variable, bool toOne)
    {
        if (atOne[variable] != toOne)
        {
            atOne[variable] = toOne;
            for (var i = 0; i < rows.Length; i++)
            {
                remainder[i] += toOne ? -rows[i][variable] : rows[i][variable];
            }
        }
    }

    private double ValueOf(int row)
    {
        var value = 0.0;
        for (var i = 0; i < rows.Length; i++)
        {
            value += inverse[row][i] * remainder[i];
        }
        return value;
    }
}
