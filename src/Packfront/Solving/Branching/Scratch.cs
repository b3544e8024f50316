using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>What the nodes of one tree share: its count of work, and room for passing results.</summary>
internal sealed class Scratch(Tactics tactics)
{
    private double[] ratios = [];
    private double[] values = [];
    private double[] rates = [];
    private long[] costs = [];
    private int[] places = [];

    /// <summary>The work so far, in steps of a few nanoseconds.</summary>
    public long Steps { get; set; }

    public double MostCellsPerTerm => tactics.MostCellsPerTerm;

    public RowQueue Waiting { get; } = new();

    public List<(double Violation, int Row)> Violated { get; } = [];

    public List<int> Flips { get; } = [];

    public PriorityQueue<int, double> Breakpoints { get; } = new();

    public SparseScratch Sparse => field ??= new SparseScratch(this);

    /// <summary>Room for a number for each nonbasic variable.</summary>
    public Span<double> Ratios(int count) => Room(ref ratios, count);

    /// <summary>Room for each column's value in the relaxation.</summary>
    public Span<double> Values(int count) => Room(ref values, count);

    /// <summary>Room for columns of a tableau.</summary>
    public Span<double> Rates(int count) => Room(ref rates, count);

    /// <summary>Room for each column's reduced cost.</summary>
    public Span<long> Costs(int count) => Room(ref costs, count);

    /// <summary>Room for each variable's place in a tableau.</summary>
    public Span<int> Places(int count) => Room(ref places, count);

    public static Span<T> Room<T>(ref T[] array, int count)
    {
        if (array.Length < count)
        {
            array = new T[2 * count];
        }
        return array.AsSpan(0, count);
    }
}
