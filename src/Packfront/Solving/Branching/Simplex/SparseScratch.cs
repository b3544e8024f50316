namespace Packfront.Solving.Branching.Simplex;

/// <summary>The room that the sparse tableaus of one tree share.</summary>
internal sealed class SparseScratch(Scratch scratch)
{
    private double[] packed = [];
    private int[] columns = [];

    public Factorizer Factorizer { get; } = new(scratch);

    /// <summary>The rows of a tableau that is being made.</summary>
    public SparseLines.Builder Rows { get; } = new();

    public List<Term> Terms { get; } = [];

    /// <summary>The tableau's row that was last asked for.</summary>
    public SparseVector Row { get; } = new();

    /// <summary>That row of the basis's inverse.</summary>
    public SparseVector Prices { get; } = new();

    public SparseVector Column { get; } = new();

    /// <summary>The entries of <see cref="Row"/> whose variables can move.</summary>
    public PivotRow PackRow(ReadOnlySpan<double> costs, ReadOnlySpan<double> directions)
    {
        var room = Scratch.Room(ref packed, 3 * costs.Length);
        var places = Scratch.Room(ref columns, costs.Length);
        var (width, count) = (costs.Length, 0);
        foreach (var column in Row)
        {
            (room[count], room[width + count], room[(2 * width) + count]) = (Row[column], costs[column], directions[column]);
            places[count] = column;
            count += directions[column] == 0 ? 0 : 1;
        }
        for (; count % 4 != 0; count++)
        {
            room[count] = 0;
        }
        scratch.Steps += 2 * count;
        return new PivotRow
        {
            Entries = room[..count],
            Costs = room.Slice(width, count),
            Directions = room.Slice(2 * width, count),
            Columns = places,
        };
    }
}
