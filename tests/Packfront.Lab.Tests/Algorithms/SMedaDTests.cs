using Packfront.Lab.Operators;

namespace Packfront.Lab.Tests.Algorithms;

public sealed class SMedaDTests
{
    [Theory]
    [InlineData(0.0, new[] { 0, 0.25, 0.5, 0.75, 1 })]
    [InlineData(0.5, new[] { 0.1, 0.3, 0.5, 0.7, 0.9 })] // ξ = 4·0.5/(5 − 1) = 0.5, so p = (k + 0.5)/5.
    public void Each_bit_is_set_with_the_probability_of_Eq_5(double s, double[] expected)
    {
        var bench = Bench.OfBits(5);
        var children = Children(bench, [bench.Of("01111"), bench.Of("00111"), bench.Of("00011"), bench.Of("00001")], s);
        Assert.All(expected.Index(), bit => Assert.Equal(bit.Item, children.Average(child => child[bit.Index] - '0'), 0.01));
    }

    [Fact]
    public void A_child_of_identical_neighbours_differs_in_s_bits_on_average()
    {
        var bench = Bench.OfBits(500);
        var changes = Children(bench, [bench.Of(""), bench.Of("")], s: 0.4).ConvertAll(child => child.Count(bit => bit == '1'));
        Assert.Equal(0.4, changes.Average(), 0.01);
        Assert.Equal(1 - Math.Exp(-0.4), changes.Average(count => count > 0 ? 1.0 : 0), 0.01);
    }

    [Theory]
    [InlineData(Scalarizing.WeightedSum, new[] { false, true, true })] // 4 against 6, 5 against 5, and 6 against 4.
    [InlineData(Scalarizing.Tchebycheff, new[] { false, false, true })] // From (7, 10): 6 against 4, 3 against 2, and 1 against 3.
    public void A_child_replaces_the_neighbours_that_it_equals_or_beats_under_their_weights(Scalarizing kind, bool[] expected)
    {
        var bench = new Bench([[4, 6], [6, 4]], [], []);
        var scalarizer = new Scalarizer(bench.Knapsack, kind, 1);
        scalarizer.Observe([7, 10]);
        var subproblems = new Decomposition(bench.Trial, [[0, 1], [0.5, 0.5], [1, 0]], 3, scalarizer);
        Array.ForEach(subproblems.Solutions, solution => solution.CopyFrom(bench.Of("10")));
        Assert.Equal(expected, Enumerable.Range(0, 3).Select(subproblem => subproblems.TryReplace(subproblem, bench.Of("01"))));
        Assert.Equal(expected, subproblems.Solutions.Select(solution => solution.Contains(1)));
    }

    private static List<string> Children(Bench bench, Candidate[] neighbours, double s)
    {
        var child = bench.Of("");
        return [.. Enumerable.Range(0, 30_000).Select(_ =>
        {
            SMedaD.Reproduce(neighbours, child, s, bench.Dice);
            return Bench.BitsOf(child);
        })];
    }
}
