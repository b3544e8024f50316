using BenchmarkDotNet.Attributes;
using Packfront.Solving.Cuts;
using Packfront.Solving.Dominance;
using Packfront.Solving.Listing;

namespace Packfront.Benchmarks;

/// <summary>Making one cut of 500 items, and searching it to about 67 million flip sets.</summary>
public class ListingBenchmarks
{
    private const int TableSize = 8192;

    private CutMaker maker = null!;
    private Cut cut = null!;
    private Core<int> core = null!;
    private FlipTable<int> table = null!;
    private PlanSink<int> sink = null!;
    private JoinLister<int> lister = null!;
    private long[] corner = [];

    [Params(2, 3)]
    public int Budgets { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        var problem = Workload.Knapsack(500, goals: 2, Budgets);
        maker = new CutMaker(problem, Workload.NoDeadline);
        cut = maker.Opening(0);
        corner = Array.ConvertAll(cut.Tangent, total => (long)total - 10);
        core = new Core<int>(problem);
        core.TryLoad(cut, cut.DepthFor(26));
        table = new FlipTable<int>(core);
        sink = new PlanSink<int>(problem, new Archive<int>(problem.Goals, problem.Words), Workload.NoDeadline);
        lister = new JoinLister<int>(problem, sink, Workload.NoDeadline);
    }

    [Benchmark]
    public object? MakeCut() => maker.Toward(corner);

    [Benchmark]
    public long BuildTable() => table.Build(TableSize, long.MaxValue, Workload.NoDeadline);

    [Benchmark]
    public long BuildTableAndJoin()
    {
        var search = new CutSearch(cut, cut.DepthFor(26)) { TableSize = TableSize };
        sink.Found.Clear();
        lister.Run(search);
        return search.Work;
    }
}
