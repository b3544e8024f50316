using Packfront.Solving;

namespace Packfront.CpSat.Tests;

public sealed class HandOverTests
{
    [Theory]
    [InlineData("customers", 0, long.MaxValue)]
    [InlineData("conflicts", 0, long.MaxValue)]
    [InlineData("needs", 64, 0)]
    [InlineData("crossed-groups", 64, 0)]
    public void A_model_handed_over_has_the_front_that_the_core_search_alone_finds(string kind, int mostPricedRows, long patience)
    {
        var tactics = new Tactics { FewestDiagramRows = mostPricedRows == 0 ? int.MaxValue : 1, MostPricedRows = mostPricedRows, Patience = patience };
        var methods = new HashSet<string>();
        for (var seed = 0; seed < 10; seed++)
        {
            var problem = RandomRules.Of(kind, seed, items: 26, goals: 2);
            var alone = Solver.Solve(problem, cancellationToken: TestContext.Current.CancellationToken);
            var front = Solver.Solve(problem, new SolveOptions { Fallback = new CpSatBackEnd(), Tactics = tactics }, TestContext.Current.CancellationToken);
            Assert.Equal(alone.Status, front.Status);
            Assert.Equal(BruteForce.Show(alone.Plans.Select(plan => plan.Goals)), BruteForce.Show(front.Plans.Select(plan => plan.Goals)));
            methods.Add(front.Method.Name);
        }
        Assert.Contains("cp-sat", methods);
    }
}
