namespace Packfront.Solving.Branching.Simplex;

/// <summary>A tableau that holds only the program and the factors of its basis, and works out a row or a column when asked.</summary>
/// <remarks>
/// It is the revised simplex, with updates in product form and the steepest-edge weights of Forrest and Goldfarb (1992).
/// A pivot costs about as much as its row and column have terms, where a dense one costs its rows times its columns.
/// </remarks>
internal sealed class SparseTableau(Scratch scratch) : Tableau
{
    /// <summary>The share by which a pivot may differ between its row and its column before the factors are made afresh.</summary>
    private const double MostDisagreement = 1e-7;

    private const double LeastNorm = 1e-4;
    private const int BytesPerVariable = 72;
    private const int BytesPerTerm = 16;
    private const int IsBasic = -1;

    /// <summary>The moves that the basic variables have not followed yet, by variable.</summary>
    private readonly List<Term> moves = [];
    private SparseProgram program = null!;
    private Factors factors = null!;

    /// <summary>The variable at each row, and at each column; and each variable's column, or <see cref="IsBasic"/>.</summary>
    private int[] atRow = [];
    private int[] atColumn = [];
    private int[] columnOf = [];

    /// <summary>For each row, its squared violation over its norm, negated; infinite if it has none.</summary>
    private double[] urgencies = [];

    /// <summary>What factoring last took, less what the updates have cost since. It is done again when that is spent.</summary>
    private long credit;

    public override long Bytes => (BytesPerVariable * (long)columnOf.Length) + (BytesPerTerm * (long)factors.Terms);

    private SparseScratch Work => scratch.Sparse;

    /// <summary>Takes over a dense tableau, to which <see cref="AddRow"/> then adds until <see cref="Finish"/>.</summary>
    public void Begin(DenseTableau start)
    {
        CopyVariablesFrom(start);
        for (var row = 0; row < Height; row++)
        {
            var entries = start.RowAt(row);
            for (var column = 0; column < Width; column++)
            {
                AddTerm(column, entries[column]);
            }
            EndRow(row);
        }
    }

    /// <summary>Says how the next row changes with a nonbasic variable, at most once for each.</summary>
    public void AddTerm(int column, double value)
    {
        if (value != 0)
        {
            Work.Rows.Add(new Term(column, -value));
        }
    }

    public void AddRow(Variable variable)
    {
        AddBasic(variable);
        EndRow(Height - 1);
    }

    public void Finish()
    {
        program = new SparseProgram(Work.Rows.Take(), this);
        (factors, credit) = (Factors.Identity(Height), 20L * Height);
        moves.Clear();
        atRow = [.. Enumerable.Range(Width, Height)];
        atColumn = Integers.Below(Width);
        columnOf = [.. atColumn, .. Enumerable.Repeat(IsBasic, Height)];
        scratch.Steps += 10L * program.Rows.Terms;
    }

    public void CopyFrom(SparseTableau other)
    {
        CopyVariablesFrom(other);
        (program, factors, credit) = (other.program, other.factors, other.credit);
        moves.Clear();
        moves.AddRange(other.moves);
        Copy(other.atRow, ref atRow);
        Copy(other.atColumn, ref atColumn);
        Copy(other.columnOf, ref columnOf);
        scratch.Steps += 2L * columnOf.Length;
    }

    public override ReadOnlySpan<double> EntriesOf(int row)
    {
        Work.Prices.Clear(Height);
        Work.Prices.Add(row, 1);
        FillRow();
        return Work.Row.Values[..Width];
    }

    public override PivotRow PivotRowAt(int row)
    {
        EntriesOf(row);
        return Work.PackRow(Costs, Directions);
    }

    public override void CopyColumn(int column, Span<double> entries) => ColumnAt(column).Values[..Height].CopyTo(entries);

    public override int LeavingRow()
    {
        scratch.Steps += 20 + (Height / 6);
        return Dense.IndexOfLeast(urgencies);
    }

    public override void Move(int column, double value)
    {
        ref var variable = ref Nonbasic[column];
        if (value != variable.Value)
        {
            moves.Add(new Term(atColumn[column], value - variable.Value));
            Objective += Costs[column] * (value - variable.Value);
            variable.Value = value;
        }
    }

    public override void Settle()
    {
        if (urgencies.Length != InWholeVectors(Height))
        {
            urgencies = new double[InWholeVectors(Height)];
        }
        FollowMoves();
        urgencies.AsSpan(Height).Fill(double.PositiveInfinity);
        for (var row = 0; row < Height; row++)
        {
            Judge(row);
        }
        scratch.Steps += Height;
    }

    public override void Exchange(int row, int column, double bound)
    {
        FollowMoves();
        var (pivot, rates) = (Work.Row[column], ColumnAt(column));
        var isAccurate = Math.Abs(rates[row] - pivot) < MostDisagreement * Math.Abs(pivot);
        var change = (bound - Basic[row].Value) / pivot;
        Objective += Costs[column] * change;
        Nonbasic[column].Value += change;
        Basic[row].Value = bound;
        factors = factors.After(row, -pivot, Follow(row, rates, pivot, change));

        var cost = Costs[column] / pivot;
        SubtractRow(cost);
        Costs[column] = cost;
        Nonbasic[column].Norm = Basic[row].Norm;
        (Basic[row], Nonbasic[column]) = (Nonbasic[column], Basic[row]);
        (atRow[row], atColumn[column]) = (atColumn[column], atRow[row]);
        (columnOf[atRow[row]], columnOf[atColumn[column]]) = (IsBasic, column);

        Judge(row);
        credit -= factors.UpdateTerms / 2;
        if (credit < 0 || !isAccurate)
        {
            Refactor();
        }
    }

    private static void Copy(int[] source, ref int[] target)
    {
        target = target.Length == source.Length ? target : new int[source.Length];
        source.CopyTo(target, 0);
    }

    private void EndRow(int row)
    {
        Work.Rows.Add(new Term(Width + row, 1));
        Work.Rows.EndLine();
        Basic[row].Norm = 1;
    }

    private void Judge(int row)
    {
        ref var variable = ref Basic[row];
        var violation = variable.Violation;
        urgencies[row] = violation > Tolerance ? -violation * violation / variable.Norm : double.PositiveInfinity;
    }

    private SparseVector ColumnAt(int column)
    {
        Work.Column.Clear(Height);
        factors.AddColumn(program.Columns[atColumn[column]], -1, Work.Column);
        scratch.Steps += factors.Solve(Work.Column);
        return Work.Column;
    }

    /// <summary>Works out how a weighted sum of the basic variables changes with each nonbasic one. The weights become prices.</summary>
    private void FillRow()
    {
        var (prices, entries, columns) = (Work.Prices, Work.Row, columnOf);
        scratch.Steps += factors.SolveTransposed(prices);
        entries.Clear(Width);
        foreach (var place in prices)
        {
            var terms = program.Rows[factors.RowAt(place)];
            var price = prices[place];
            foreach (ref readonly var term in terms)
            {
                if (columns[term.Index] is var column and not IsBasic)
                {
                    entries.Add(column, -price * term.Value);
                }
            }
            scratch.Steps += 6 + (3 * terms.Length / 2);
        }
    }

    private void SubtractRow(double factor)
    {
        var entries = Work.Row;
        var costs = Costs;
        foreach (var column in entries)
        {
            costs[column] -= factor * entries[column];
        }
    }

    private void FollowMoves()
    {
        if (moves.Count == 0)
        {
            return;
        }

        var changes = Work.Column;
        changes.Clear(Height);
        foreach (var (variable, change) in moves)
        {
            factors.AddColumn(program.Columns[variable], -change, changes);
        }
        scratch.Steps += (8L * moves.Count) + factors.Solve(changes);
        moves.Clear();
        foreach (var row in changes)
        {
            Basic[row].Value += changes[row];
            Judge(row);
        }
    }

    /// <summary>Moves the other basic variables with an entering one, and updates all norms. Returns the update of the basis.</summary>
    private Term[] Follow(int row, SparseVector rates, double pivot, double change)
    {
        var (overlaps, others, norm) = (Work.Prices, Work.Terms, 0.0);
        foreach (var place in overlaps)
        {
            norm += overlaps[place] * overlaps[place];
        }
        scratch.Steps += factors.Solve(overlaps);

        var basic = Basic;
        others.Clear();
        foreach (var other in rates)
        {
            if (Math.Abs(rates[other]) > Noise && other != row)
            {
                var ratio = rates[other] / pivot;
                basic[other].Value += rates[other] * change;
                basic[other].Norm = double.MaxNative(LeastNorm, basic[other].Norm + (ratio * ((ratio * norm) - (2 * overlaps[other]))));
                others.Add(new Term(other, -rates[other]));
                Judge(other);
            }
        }
        basic[row].Norm = double.MaxNative(LeastNorm, norm / (pivot * pivot));
        scratch.Steps += 100 + (6L * others.Count);
        return [.. others];
    }

    /// <summary>A basis that seems singular keeps its old factors, and is tried again later.</summary>
    private void Refactor()
    {
        var before = scratch.Steps;
        if (Work.Factorizer.Factor(program.Columns, atRow) is { } fresh)
        {
            factors = fresh;
            Reorder(Work.Factorizer.Order);
            Recompute();
        }
        credit = scratch.Steps - before;
    }

    private void Reorder(ReadOnlySpan<int> order)
    {
        var (variables, numbers) = (Basic.ToArray(), atRow.AsSpan().ToArray());
        for (var row = 0; row < numbers.Length; row++)
        {
            (Basic[row], atRow[row]) = (variables[order[row]], numbers[order[row]]);
        }
        scratch.Steps += 4L * Height;
    }

    /// <summary>Works out the values and the costs from the program, which clears the errors of the updates.</summary>
    private void Recompute()
    {
        Work.Prices.Clear(Height);
        Objective = program.Objective;
        for (var row = 0; row < Height; row++)
        {
            Basic[row].Value = program.Values[atRow[row]];
            Work.Prices.Set(row, program.Costs[atRow[row]]);
        }
        FillRow();
        for (var column = 0; column < Width; column++)
        {
            Costs[column] = program.Costs[atColumn[column]] + Work.Row[column];
            var value = Nonbasic[column].Value;
            Nonbasic[column].Value = program.Values[atColumn[column]];
            Move(column, value);
        }
        Settle();
        scratch.Steps += 2L * (Width + Height);
    }
}
