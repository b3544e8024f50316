namespace Packfront.Solving.Branching.Simplex;

/// <summary>A simplex tableau: how each basic variable, and the objective, change with each nonbasic one.</summary>
/// <remarks>Rows are padded with zeros to whole vectors. No fused multiply-add is used, so every processor takes the same pivots.</remarks>
internal abstract class Tableau
{
    /// <summary>A smaller entry is taken for rounding noise.</summary>
    public const double Noise = 1e-11;

    /// <summary>A basic variable may lie so far beyond its bounds.</summary>
    public const double Tolerance = 1e-8;

    private double[] costs = [];
    private double[] directions = [];
    private Variable[] basic = [];
    private Variable[] nonbasic = [];

    public int Height { get; private set; }

    public int Width { get; private set; }

    public double Objective { get; set; }

    public Span<Variable> Basic => basic.AsSpan(0, Height);

    public Span<Variable> Nonbasic => nonbasic.AsSpan(0, Width);

    /// <summary>The objective's change with each nonbasic variable.</summary>
    public Span<double> Costs => costs.AsSpan(0, Padded);

    /// <summary>Which way each nonbasic variable can leave its bound: 1, −1, or 0 if it is fixed.</summary>
    public Span<double> Directions => directions.AsSpan(0, Padded);

    /// <summary>What it holds, and what a copy of it would.</summary>
    public abstract long Bytes { get; }

    protected int Padded => InWholeVectors(Width);

    /// <summary>Valid until the next call.</summary>
    public abstract ReadOnlySpan<double> EntriesOf(int row);

    /// <summary>Valid until the next call.</summary>
    public abstract PivotRow PivotRowAt(int row);

    public abstract void CopyColumn(int column, Span<double> entries);

    /// <summary>Steepest-edge pricing: the row that lies furthest beyond its bounds for its length; −1 if none does.</summary>
    public abstract int LeavingRow();

    /// <summary>Gives a nonbasic variable another value. The basic ones follow by the next <see cref="Settle"/>.</summary>
    public abstract void Move(int column, double value);

    /// <summary>Call it before pricing, if any value or bound has been changed from outside.</summary>
    public abstract void Settle();

    /// <summary>Moves a nonbasic variable until a basic one is at a bound, and exchanges the two.</summary>
    /// <param name="row">The row that was last asked for.</param>
    /// <param name="column">The caller sets its direction.</param>
    /// <param name="bound">Where the basic variable is to stay.</param>
    public abstract void Exchange(int row, int column, double bound);

    protected static int InWholeVectors(int count) => (count + 3) & ~3;

    /// <summary>Leaves no rows, and this many blank columns.</summary>
    protected void ClearVariables(int width)
    {
        Resize(height: 0, width);
        Costs.Clear();
        Directions.Clear();
        Objective = 0;
    }

    protected void CopyVariablesFrom(Tableau other)
    {
        Resize(other.Height, other.Width);
        other.Basic.CopyTo(basic);
        other.Nonbasic.CopyTo(nonbasic);
        other.Costs.CopyTo(costs);
        other.Directions.CopyTo(directions);
        Objective = other.Objective;
    }

    protected void AddBasic(Variable variable)
    {
        if (Height == basic.Length)
        {
            Array.Resize(ref basic, 8 + (2 * Height));
        }
        basic[Height++] = variable;
    }

    /// <summary>The last takes its place.</summary>
    protected void DropBasic(int row) => basic[row] = basic[--Height];

    /// <summary>The last takes its place.</summary>
    protected void DropNonbasic(int column)
    {
        var last = --Width;
        (costs[column], directions[column], nonbasic[column]) = (costs[last], directions[last], nonbasic[last]);
        (costs[last], directions[last]) = (0, 0);
    }

    private void Resize(int height, int width)
    {
        (Height, Width) = (height, width);
        if (basic.Length < height)
        {
            basic = new Variable[8 + height + (height / 8)];
        }
        if (nonbasic.Length < Padded)
        {
            (nonbasic, costs, directions) = (new Variable[Padded], new double[Padded], new double[Padded]);
        }
    }

    /// <summary>A column or a row's total, scaled.</summary>
    internal struct Variable
    {
        /// <summary>A column's index, or the complement of a row's.</summary>
        public int Id;
        public double Lower;
        public double Upper;
        public double Value;

        /// <summary>The squared length of its row, while it is basic; zero if that is not known.</summary>
        public double Norm;

        public readonly double Violation => double.MaxNative(Lower - Value, Value - Upper);
    }
}
