using Packfront.Solving;
using Packfront.Solving.Branching;
using Packfront.Solving.Stages;

namespace Packfront.Tests.Solving;

/// <summary>Branch and bound with no other stage to cover for it.</summary>
public sealed class BranchingTests
{
    public static TheoryData<string> Kinds => [.. RandomProblem.Kinds.Where(kind => !kind.StartsWith("huge", StringComparison.Ordinal))];

    public static TheoryData<string> RuleKinds => [.. RandomRules.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Small_problems_agree_with_brute_force(string kind)
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var sizes = new Random(-seed - 1);
            AssertExact(RandomProblem.Of(kind, seed, sizes.Next(13), sizes.Next(1, 5), sizes.Next(6)), seed);
        }
    }

    [Theory]
    [MemberData(nameof(RuleKinds))]
    public void Problems_with_rules_agree_with_brute_force(string kind)
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var sizes = new Random(-seed - 1);
            AssertExact(RandomRules.Of(kind, seed, sizes.Next(1, 14), sizes.Next(1, 5)), seed);
        }
    }

    /// <summary>Certificates drop the low bits of such rows, and the last units decide what is feasible and what is better.</summary>
    [Theory]
    [InlineData(36)]
    [InlineData(44)]
    [InlineData(52)]
    public void Values_that_differ_only_in_their_lowest_bits_are_told_apart(int bits)
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var (random, items) = (new Random(seed), Integers.Below(11));
            decimal[] Column() => [.. items.Select(_ => (random.NextInt64(-1, 4) << bits) + random.Next(-3, 4))];
            var limits = Enumerable.Range(0, 2).Select(index =>
            {
                var values = Column();
                var total = values.Where(_ => random.Next(2) == 0).Sum();
                return new Limit(Invariant($"w{index}"), index == 0 ? Relation.AtMost : Relation.AtLeast, total, values);
            });
            Goal[] goals = [new("a", Sense.Maximize, Column()), new("b", Sense.Minimize, Column())];
            AssertExact(new Problem([.. items.Select(item => Invariant($"i{item}"))], goals, [.. limits]), seed);
        }
    }

    [Fact]
    public void Wide_problems_agree_with_an_enumeration_of_the_model()
    {
        for (var seed = 5000; seed < 5600; seed++)
        {
            var wide = WideProblem.Of(seed);
            wide.AssertIsExact(Solver.Solve(wide.Problem, Alone(seed), TestContext.Current.CancellationToken));
        }
    }

    /// <summary>At this size rows wait outside the tableau, searches restart on smaller programs, and trees steal nodes.</summary>
    [Theory]
    [InlineData("forest", 160)]
    [InlineData("customers", 70)]
    [InlineData("conflicts", 60)]
    [InlineData("groups", 150)]
    [InlineData("crossed-groups", 90)]
    public void Larger_problems_have_the_core_search_s_front_and_the_same_plans_on_any_number_of_threads(string kind, int items)
    {
        for (var seed = 0; seed < 4; seed++)
        {
            var problem = RandomRules.Of(kind, seed, items, goals: 2);
            Front Solve(SolveOptions options) => Solver.Solve(problem, options, TestContext.Current.CancellationToken);
            var (one, three) = (Solve(Alone(seed)), Solve(Alone(seed) with { Threads = 3 }));
            var core = Solve(new SolveOptions { Tactics = new Tactics { Branches = false } });

            Assert.NotEqual(FrontStatus.Approximate, one.Status);
            Assert.Equal(BruteForce.Show(core.Plans.Select(plan => plan.Goals)), BruteForce.Show(one.Plans.Select(plan => plan.Goals)));
            Assert.Equal(one.Plans.Select(plan => plan.Items), three.Plans.Select(plan => plan.Items));
        }
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("signs")]
    [InlineData("relations")]
    public void A_search_stopped_at_any_point_states_true_tolerances_and_bounds(string kind)
    {
        var unfinished = 0;
        for (var seed = 0; seed < 12; seed++)
        {
            var problem = RandomProblem.Of(kind, seed, items: 15, goals: 1 + (seed % 3), limits: 2);
            var truth = BruteForce.FrontOf(problem);
            for (var checks = 1; checks < 2000; checks += 1 + (checks / 3))
            {
                var front = Solver.Solve(problem, Alone(seed), new Countdown(checks));
                Promise.Holds(front, truth, Invariant($"Seed {seed}, after {checks} checks."));
                Assert.All(truth, point => Assert.True(front.Bounds is null || BruteForce.Covers(problem, front.Bounds, point)));
                unfinished += front.Gap > 0 ? 1 : 0;
            }
        }
        Assert.InRange(unfinished, 30, int.MaxValue);
    }

    [Fact]
    public void A_gap_that_will_do_is_reached_and_true()
    {
        var reached = 0;
        for (var seed = 0; seed < 20; seed++)
        {
            var problem = RandomProblem.Of("plain", seed, items: 16, goals: 3, limits: 1);
            var front = Solver.Solve(problem, Alone(seed) with { Gap = 0.15 }, TestContext.Current.CancellationToken);
            Assert.InRange(front.Gap!.Value, 0, 0.15);
            Promise.Holds(front, BruteForce.FrontOf(problem), Invariant($"Seed {seed}."));
            reached += front.StopReason == StopReason.GapReached ? 1 : 0;
        }
        Assert.InRange(reached, 10, 20);
    }

    /// <summary>The seed also picks short turns, short memory, no presolve, sparse tableaus, or no search for the ends.</summary>
    private static SolveOptions Alone(int seed) => new()
    {
        Threads = 1,
        MemoryLimit = seed % 3 == 0 ? 8 << 20 : 1 << 30,
        Tactics = new Tactics
        {
            FirstAllowance = seed % 2 == 0 ? 1 : 1_000_000,
            PresolveRounds = seed % 5 == 0 ? 0 : 8,
            Branches = true,
            MostCellsPerTerm = (seed % 7) switch { 0 or 1 => 0, 2 or 3 => 0.01, _ => 20 },
            Stages = seed % 4 < 2 ? BranchingStages : state => [new BranchStage(state, new RootProgram(state))],
        },
    };

    private static Stage[] BranchingStages(SearchState state)
    {
        var root = new RootProgram(state);
        return [new EndsStage(state, root), new BranchStage(state, root)];
    }

    private static void AssertExact(Problem problem, int seed)
    {
        var front = Solver.Solve(problem, Alone(seed), TestContext.Current.CancellationToken);
        if (front.Status == FrontStatus.Approximate)
        {
            // Only numbers too large for certificates are declined.
            var columns = problem.Goals.Select(goal => goal.Values).Concat(problem.Limits.Select(limit => limit.Values));
            Assert.Contains(columns, values => values.Sum(Math.Abs) >= 1L << 60);
            return;
        }
        BruteForce.AssertPlansHold(front);
        Assert.Equal(BruteForce.Show(BruteForce.FrontOf(problem)), BruteForce.Show(front.Plans.Select(plan => plan.Goals)));
    }
}
