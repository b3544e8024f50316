using Packfront.Lab.Operators;

namespace Packfront.Lab.Tests.Operators;

public sealed class WeightTests
{
    [Theory]
    [InlineData(2, 149, 0, 150)]
    [InlineData(3, 25, 0, 351)]
    [InlineData(4, 12, 0, 455)]
    [InlineData(5, 6, 0, 210)]
    [InlineData(8, 3, 2, 156)]
    public void Lattices_have_the_published_sizes(int goals, int divisions, int inner, int count)
    {
        var vectors = WeightVectors.Lattice(Bench.At(new int[goals])[0].Knapsack, divisions, inner);
        Assert.Equal(count, vectors.Select(vector => string.Join(' ', vector)).Distinct().Count());
        Assert.All(vectors, vector => Assert.Equal(1, vector.Sum(), 1e-12));
    }

    [Fact]
    public void A_neighbourhood_is_the_vector_itself_and_then_the_nearest() => Assert.Equal(
        [[0, 1, 2, 3], [1, 0, 2, 3], [2, 1, 3, 0], [3, 2, 4, 1], [4, 3, 5, 2], [5, 4, 3, 2]],
        WeightVectors.Neighbourhoods(WeightVectors.Lattice(Bench.OfBits(1).Knapsack, 5), 4));

    [Fact]
    public void Random_weights_are_uniform_over_the_simplex()
    {
        // A quarter of a triangle lies beyond the midpoints of two sides.
        var (random, weights) = (new SeededRandom(1), new double[3]);
        Assert.InRange(Enumerable.Range(0, 20_000).Count(_ => Drawn(weights, random)[2] > 0.5), 4800, 5200);
    }

    [Fact]
    public void The_scalarising_functions_follow_their_definitions()
    {
        var knapsack = Bench.OfBits(1).Knapsack;
        Assert.Equal(7, new Scalarizer(knapsack, Scalarizing.WeightedSum, 1).Score([0.25, 0.75], [4, 8]));

        // The best seen is (10, 20), so the reference is (11, 22): the weighted distances are 1.75 and 10.5.
        var tchebycheff = new Scalarizer(knapsack, Scalarizing.Tchebycheff, 1.1);
        tchebycheff.Observe([10, 3]);
        tchebycheff.Observe([2, 20]);
        Assert.Equal(-10.5, tchebycheff.Score([0.25, 0.75], [4, 8]), 1e-12);
    }

    private static double[] Drawn(double[] weights, SeededRandom random)
    {
        WeightVectors.Draw(weights, random);
        return weights;
    }
}
