using BenchmarkDotNet.Attributes;
using Packfront.Solving.Dominance;

namespace Packfront.Benchmarks;

/// <summary>The archive's tree over 30,000 points, asked about points just below them.</summary>
public class DominanceBenchmarks
{
    private const int Points = 30_000;
    private const int Queries = 10_000;

    private int[] points = [];
    private int[] queries = [];
    private DominanceTree<int> tree = null!;

    [Params(3, 6)]
    public int Goals { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        points = Array.ConvertAll(Workload.Sphere(Points, Goals, 10_000, seed: 1), total => (int)total);
        queries = Array.ConvertAll(Workload.Sphere(Queries, Goals, 9_700, seed: 2), total => (int)total);
        tree = new DominanceTree<int>(points, Points, Goals, Workers.Single);
    }

    [Benchmark]
    public object BuildTree() => new DominanceTree<int>(points, Points, Goals, Workers.Single);

    [Benchmark(OperationsPerInvoke = Queries)]
    public int Covers()
    {
        var (covered, hint) = (0, 0);
        for (var query = 0; query < Queries; query++)
        {
            covered += tree.Covers(queries.AsSpan(query * Goals, Goals), ref hint) ? 1 : 0;
        }
        return covered;
    }
}
