using System.Runtime.InteropServices;

namespace Packfront.Solving.Branching.Simplex;

/// <summary>Factors a basis by Gaussian elimination, with pivots that fill in little.</summary>
/// <remarks>
/// Source: Markowitz, Management Science 3(3), 1957. Departure: only one shortest column and one shortest row are looked at.
/// Values are kept by columns, so that a budget over all the items costs no more than a short row does.
/// </remarks>
internal sealed class Factorizer(Scratch scratch)
{
    /// <summary>A pivot is at least this share of its column's largest value.</summary>
    private const double Threshold = 0.002;
    private const double SmallestPivot = 1e-10;
    private const int LongestRowToSearch = 8;

    private readonly Buckets rowLengths = new();
    private readonly Buckets columnLengths = new();
    private readonly SparseLines.Builder lower = new();
    private readonly SparseLines.Builder upper = new();
    private readonly List<int> pivotRows = [];
    private readonly List<int> pivotColumns = [];
    private readonly List<double> inverses = [];

    /// <summary>Each column's terms, those in rows that have had their pivot first.</summary>
    private readonly List<List<Term>> columns = [];

    /// <summary>The columns that have, or had, a term in each row.</summary>
    private readonly List<List<int>> rows = [];
    private int[] firstOpen = [];
    private int[] marks = [];
    private bool[] isRowDone = [];
    private bool[] isColumnDone = [];

    /// <summary>For each place of the last factors, where its variable stood in the basis given.</summary>
    public ReadOnlySpan<int> Order => CollectionsMarshal.AsSpan(pivotColumns);

    /// <summary>Null if the basis is too near to singular.</summary>
    /// <param name="matrix">Every variable's column. The last ones, one for each row, are unit columns.</param>
    /// <param name="basis">The basic variables.</param>
    public Factors? Factor(SparseLines matrix, ReadOnlySpan<int> basis)
    {
        var left = Load(matrix, basis);
        for (; left > 0 && TryChoose(out var row, out var column); left--)
        {
            Eliminate(row, column);
        }

        var (below, above) = (lower.Take(), upper.Take());
        scratch.Steps += (10L * basis.Length) + (6L * (below.Terms + above.Terms));
        return left == 0 ? new Factors([.. pivotRows], [.. inverses], below, above) : null;
    }

    /// <summary>Unit columns take their rows at once. Returns how many other columns there are.</summary>
    private int Load(SparseLines matrix, ReadOnlySpan<int> basis)
    {
        Clear(basis.Length);
        var (firstUnit, others) = (matrix.Count - basis.Length, 0);
        for (var column = 0; column < basis.Length; column++)
        {
            isColumnDone[column] = false;
            if (basis[column] >= firstUnit)
            {
                Record(basis[column] - firstUnit, column, inverse: 1, below: [], above: []);
            }
        }

        for (var column = 0; column < basis.Length; column++)
        {
            if (!isColumnDone[column])
            {
                LoadColumn(column, matrix[basis[column]]);
                others++;
            }
        }
        for (var row = 0; row < basis.Length; row++)
        {
            if (!isRowDone[row])
            {
                rowLengths.Add(row, rows[row].Count);
            }
        }
        scratch.Steps += 4L * basis.Length;
        return others;
    }

    private void Clear(int size)
    {
        if (marks.Length < size)
        {
            (firstOpen, marks, isRowDone, isColumnDone) = (new int[size], new int[size], new bool[size], new bool[size]);
        }
        while (rows.Count < size)
        {
            rows.Add([]);
            columns.Add([]);
        }
        for (var row = 0; row < size; row++)
        {
            rows[row].Clear();
            isRowDone[row] = false;
        }
        rowLengths.Clear(size);
        columnLengths.Clear(size);
        pivotRows.Clear();
        pivotColumns.Clear();
        inverses.Clear();
    }

    private void LoadColumn(int column, ReadOnlySpan<Term> terms)
    {
        columns[column].Clear();
        columns[column].AddRange(terms);
        firstOpen[column] = 0;
        var open = OpenTermsOf(column);
        foreach (var term in open)
        {
            rows[term.Index].Add(column);
        }
        columnLengths.Add(column, open.Length);
        scratch.Steps += 40 + (4L * terms.Length);
    }

    private Span<Term> OpenTermsOf(int column)
    {
        var terms = CollectionsMarshal.AsSpan(columns[column]);
        ref var first = ref firstOpen[column];
        for (var at = first; at < terms.Length; at++)
        {
            if (isRowDone[terms[at].Index])
            {
                (terms[at], terms[first]) = (terms[first], terms[at]);
                first++;
            }
        }
        scratch.Steps += 4 + terms.Length - first;
        return terms[first..];
    }

    private bool TryChoose(out int row, out int column)
    {
        var best = (Fill: long.MaxValue, Row: -1, Column: -1);
        Consider(columnLengths.Shortest, onlyRow: -1, ref best);
        if (best.Fill > 0 && rowLengths.Shortest is var shortest && rowLengths.LengthOf(shortest) <= LongestRowToSearch)
        {
            foreach (var candidate in rows[shortest])
            {
                if (!isColumnDone[candidate])
                {
                    Consider(candidate, shortest, ref best);
                }
            }
        }
        (_, row, column) = best;
        return row >= 0;
    }

    private void Consider(int column, int onlyRow, ref (long Fill, int Row, int Column) best)
    {
        var terms = OpenTermsOf(column);
        var least = SmallestPivot;
        foreach (var term in terms)
        {
            least = Math.Max(least, Threshold * Math.Abs(term.Value));
        }
        foreach (var (row, value) in terms)
        {
            var fill = (terms.Length - 1L) * (rowLengths.LengthOf(row) - 1);
            if (fill < best.Fill && Math.Abs(value) >= least && (onlyRow < 0 || row == onlyRow))
            {
                best = (fill, row, column);
            }
        }
    }

    private void Eliminate(int row, int column)
    {
        var open = OpenTermsOf(column);
        var place = 0;
        while (open[place].Index != row)
        {
            place++;
        }
        (open[0], open[place]) = (open[place], open[0]);
        var inverse = 1 / open[0].Value;
        var multipliers = open[1..];
        foreach (ref var term in multipliers)
        {
            term.Value *= inverse;
            rowLengths.Lengthen(term.Index, -1);
        }

        rowLengths.Remove(row);
        columnLengths.Remove(column);
        foreach (var other in rows[row])
        {
            if (other != column && !isColumnDone[other])
            {
                columnLengths.Lengthen(other, (multipliers.IsEmpty ? 0 : Subtract(multipliers, row, other)) - 1);
            }
        }
        Record(row, column, inverse, multipliers, CollectionsMarshal.AsSpan(columns[column])[..firstOpen[column]]);
        scratch.Steps += 4L * (rows[row].Count + open.Length);
    }

    /// <summary>Takes multiples of a column's term in the pivot's row from its other terms. Returns how many terms it gains.</summary>
    private int Subtract(ReadOnlySpan<Term> multipliers, int row, int column)
    {
        var (terms, gained) = (columns[column], 0);
        foreach (var multiplier in multipliers)
        {
            marks[multiplier.Index] = -1;
        }
        var open = OpenTermsOf(column);
        for (var at = 0; at < open.Length; at++)
        {
            marks[open[at].Index] = firstOpen[column] + at;
        }

        var value = terms[marks[row]].Value;
        foreach (var (other, multiplier) in multipliers)
        {
            if (marks[other] >= 0)
            {
                CollectionsMarshal.AsSpan(terms)[marks[other]].Value -= multiplier * value;
                continue;
            }
            terms.Add(new Term(other, -multiplier * value));
            rows[other].Add(column);
            rowLengths.Lengthen(other, 1);
            gained++;
        }
        scratch.Steps += (2L * multipliers.Length) + (6L * gained);
        return gained;
    }

    private void Record(int row, int column, double inverse, ReadOnlySpan<Term> below, ReadOnlySpan<Term> above)
    {
        (isRowDone[row], isColumnDone[column]) = (true, true);
        pivotRows.Add(row);
        pivotColumns.Add(column);
        inverses.Add(inverse);
        lower.AddLine(below);
        upper.AddLine(above);
    }
}
