namespace Packfront.Solving.Reducing;

/// <summary>
/// The rows left by presolve, shared between a diagram and priced lanes. It orders the items, and divides out common factors.
/// </summary>
internal sealed class Reduction
{
    private readonly Presolve presolve;
    private readonly int[]? diagramOrder;

    /// <summary>Prices these rows, and leaves the rest to the caller.</summary>
    public Reduction(Presolve presolve, List<Inequality> priced) => (this.presolve, Priced) = (presolve, priced);

    public Reduction(Presolve presolve, List<Inequality> priced, Diagram diagram, int[] diagramOrder)
        : this(presolve, priced)
    {
        Diagram = diagram;
        this.diagramOrder = diagramOrder;
    }

    public Diagram? Diagram { get; }

    public List<Inequality> Priced { get; }

    /// <summary>About what the lanes, their copies and the simplex take.</summary>
    public double Bytes => 32.0 * Priced.Count * (presolve.IsSettled.Length + Priced.Count);

    /// <param name="slab">See <see cref="SearchState.Slab"/>.</param>
    public ReducedProblem Build((long Least, long Most)? slab = null)
    {
        var program = presolve.Program;
        var goals = program.Goals.Length;
        long[][] columns = [.. program.Goals, .. Priced.ConvertAll(row => ToDense(row, program.Columns))];
        var items = diagramOrder ?? FreeItemsWithTwinsTogether(columns);
        var (lanes, empty) = (new long[columns.Length][], new long[columns.Length]);
        for (var goal = 0; goal < goals; goal++)
        {
            lanes[goal] = Divided(columns[goal], items, presolve.Scaling.Units[goal]);
        }
        for (var lane = goals; lane < columns.Length; lane++)
        {
            var row = Priced[lane - goals];
            var factor = Integers.CommonFactor(row.Loads);
            empty[lane] = Integers.FloorDivide(row.Capacity, factor);
            lanes[lane] = Divided(columns[lane], items, -factor);
        }

        var (floors, ceilings) = presolve.Scaling.BoxOf(slab);
        return new ReducedProblem(items, presolve.FixedIn, lanes, empty, floors, ceilings) { Diagram = Diagram };
    }

    private static long[] Divided(long[] column, int[] items, long divisor)
    {
        var lane = new long[items.Length];
        for (var item = 0; item < items.Length; item++)
        {
            lane[item] = column[items[item]] / divisor;
        }
        return lane;
    }

    private static long[] ToDense(Inequality row, int items)
    {
        var dense = new long[items];
        for (var at = 0; at < row.Items.Length; at++)
        {
            dense[row.Items[at]] = row.Loads[at];
        }
        return dense;
    }

    private int[] FreeItemsWithTwinsTogether(long[][] columns)
    {
        var items = new List<int>();
        items.AddRange(presolve.FreeItems.AsSpan());
        items.Sort((a, b) =>
        {
            foreach (var column in columns)
            {
                if (column[a] != column[b])
                {
                    return column[a].CompareTo(column[b]);
                }
            }
            return a.CompareTo(b);
        });
        return [.. items];
    }
}
