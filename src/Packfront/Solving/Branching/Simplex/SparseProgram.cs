namespace Packfront.Solving.Branching.Simplex;

/// <summary>The equations that a sparse tableau started from. Immutable, so its copies share them.</summary>
/// <remarks>
/// The variables are numbered: first those that were nonbasic, then one for each row. Their changes from the start, times their columns,
/// add up to zero.
/// </remarks>
internal sealed class SparseProgram
{
    public SparseProgram(SparseLines rows, Tableau start)
    {
        Rows = rows;
        Columns = rows.Transposed(start.Width + start.Height);
        (Costs, Values, Objective) = (new double[Columns.Count], new double[Columns.Count], start.Objective);
        for (var column = 0; column < start.Width; column++)
        {
            (Costs[column], Values[column]) = (start.Costs[column], start.Nonbasic[column].Value);
        }
        for (var row = 0; row < start.Height; row++)
        {
            Values[start.Width + row] = start.Basic[row].Value;
        }
    }

    public SparseLines Rows { get; }

    public SparseLines Columns { get; }

    public double[] Costs { get; }

    public double[] Values { get; }

    public double Objective { get; }
}
