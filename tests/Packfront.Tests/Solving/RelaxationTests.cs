using Packfront.Programs;
using Packfront.Solving;
using Packfront.Solving.Branching;
using Packfront.Solving.Branching.Simplex;

namespace Packfront.Tests.Solving;

/// <summary>Certificates keep a faulty simplex from giving a wrong front, so the tests of fronts would not show one.</summary>
public sealed class RelaxationTests
{
    private const int Columns = 120;
    private const double Sparse = 0;
    private const double Dense = 1e9;
    private const double SparseUntilSmall = 0.3;

    [Theory]
    [InlineData(Sparse)]
    [InlineData(SparseUntilSmall)]
    public void A_sparse_tableau_has_the_dense_one_s_optimum_all_the_way_down_a_dive(double mostCellsPerTerm)
    {
        var (sparseSolves, denseAfterSparse) = (0, 0);
        for (var seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var program = RandomProgram(random);
            var (dense, other) = (RootOf(program, Dense), RootOf(program, mostCellsPerTerm));
            var wasSparse = false;
            for (var column = 0; column < Columns && OptimumOf(dense) is { } expected; column++)
            {
                Assert.Equal(expected, Assert.NotNull(OptimumOf(other)), tolerance: 1e-6);
                AssertCertified(other, expected);
                sparseSolves += other.Relaxation.IsSparse ? 1 : 0;
                denseAfterSparse += wasSparse && !other.Relaxation.IsSparse ? 1 : 0;
                wasSparse = other.Relaxation.IsSparse;

                var value = random.Next(3) / 2;
                if (!(TryFix(dense, column, value) & TryFix(other, column, value)))
                {
                    break;
                }
            }
        }
        Assert.InRange(sparseSolves, 100, int.MaxValue);
        Assert.Equal(mostCellsPerTerm > 0, denseAfterSparse > 0);
    }

    private static Wave Wave { get; } = new([-1, -1], [10_000, 10_000], [30_000, 30_000], [50, 50], [1000, 1000], Lattice: null!);

    /// <summary>Two goals and two budgets over all the columns, with precedences, conflicts and a few equations.</summary>
    private static Subprogram RandomProgram(Random random)
    {
        var all = Integers.Below(Columns);
        Row Long(long most) => new(all, Array.ConvertAll(all, _ => random.NextInt64(1, 100)), long.MinValue, most);
        Row Pair(int index)
        {
            var first = random.Next(Columns - 1);
            int[] columns = [first, random.Next(first + 1, Columns)];
            var least = index < 10 ? 0 : long.MinValue;
            return index % 2 == 0 ? new Row(columns, [1, 1], long.MinValue, 1) : new Row(columns, [1, -1], least, 0);
        }

        Row[] rows = [Long(long.MaxValue), Long(long.MaxValue), Long(2500), Long(2500), .. Enumerable.Range(0, 200).Select(Pair)];
        return new Subprogram(all, new long[Columns], Array.ConvertAll(all, _ => 1L), rows, goalOffsets: [0, 0]);
    }

    private static Node RootOf(Subprogram program, double mostCellsPerTerm)
    {
        var node = new Node(goals: 2, new Scratch(new Tactics { MostCellsPerTerm = mostCellsPerTerm }));
        node.Domain.Reset(program);
        Assert.True(node.Domain.Propagate());
        node.Target.AsSpan().Fill(500);
        return node;
    }

    /// <summary>Null if there is no solution.</summary>
    private static double? OptimumOf(Node node)
    {
        var outcome = SimplexOutcome.Unfinished;
        for (var turn = 0; turn < 200 && outcome == SimplexOutcome.Unfinished; turn++)
        {
            outcome = node.Solve(Wave, cutoff: double.NegativeInfinity);
        }
        Assert.NotEqual(SimplexOutcome.Unfinished, outcome);
        return outcome == SimplexOutcome.Optimal ? node.Relaxation.Tableau.Objective : null;
    }

    /// <summary>The prices must be optimal too: the bound that they give in integers is the optimum.</summary>
    private static void AssertCertified(Node node, double optimum)
    {
        var bound = new Certificate(goals: 2, new Scratch(new Tactics()));
        bound.Derive(node.Domain, node.Relaxation, SimplexOutcome.Optimal, Wave.Sizes);
        Assert.Equal(optimum, bound.DepthOf(node.Target) / bound.Weigh(Wave.Direction), tolerance: 1e-4);
    }

    private static bool TryFix(Node node, int column, long value)
    {
        node.Relaxation.Shrink();
        if (node.Domain.Bounds[column].Width > 0)
        {
            node.Domain.Narrow(column, value, value);
        }
        var isFeasible = node.Domain.Propagate();
        node.Relaxation.FollowDomain();
        return isFeasible;
    }
}
