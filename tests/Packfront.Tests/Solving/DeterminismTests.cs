namespace Packfront.Tests.Solving;

public sealed class DeterminismTests
{
    [Theory]
    [InlineData("ties", 120, 3, 2)]
    [InlineData("duplicates", 90, 2, 2)]
    [InlineData("correlated", 36, 3, 1)]
    [InlineData("plain", 200, 2, 2)]
    [InlineData("plain", 50, 4, 1)]
    [InlineData("plain", 90, 1, 5)]
    public void An_exact_front_has_the_same_plans_on_any_number_of_threads(string kind, int items, int goals, int limits)
    {
        for (var seed = 0; seed < 2; seed++)
        {
            var problem = RandomProblem.Of(kind, seed, items, goals, limits);
            string[] PlansOn(int threads)
            {
                var front = Solver.Solve(problem, new SolveOptions { Threads = threads }, TestContext.Current.CancellationToken);
                Assert.Equal(FrontStatus.Exact, front.Status);
                return [.. front.Plans.Select(plan => string.Join(' ', plan.Items))];
            }

            var expected = PlansOn(1);
            Assert.Equal(expected, PlansOn(2));
            Assert.Equal(expected, PlansOn(7));
        }
    }
}
