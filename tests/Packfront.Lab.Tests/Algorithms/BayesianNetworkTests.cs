namespace Packfront.Lab.Tests.Algorithms;

public sealed class BayesianNetworkTests
{
    [Fact]
    public void The_score_is_that_of_Eq_4()
    {
        var network = Of([2, 2], [0, 0, 0, 1, 1, 1], [0, 0, 0, 1, 1, 1]);

        // Alone, 3!·3!/7! = 1/140. Given its parent, (3!/4!)² = 1/16.
        Assert.Equal(Math.Log(1.0 / 140), network.Learn(1, candidates: 0), 1e-12);
        Assert.Equal(Math.Log(1.0 / 16), network.Learn(1, candidates: 1), 1e-12);
        Assert.Equal([0], network.Parents[1]);
    }

    [Theory]
    [InlineData(0, 0.2)] // (1 + 0)/(2 + 3)
    [InlineData(1, 5.0 / 6)] // (1 + 4)/(2 + 4)
    [InlineData(2, 5.0 / 9)] // Never seen, so the marginal: (1 + 4)/(2 + 7)
    public void A_probability_is_that_of_Eq_6(int evidence, double expected)
    {
        var (network, probabilities) = (Of([3, 2], [0, 0, 0, 1, 1, 1, 1], [0, 0, 0, 1, 1, 1, 1]), new double[2]);
        network.Learn(1, candidates: 1);
        network.Distribution(1, [evidence], probabilities);
        Assert.Equal(expected, probabilities[1], 1e-12);
        Assert.Equal(1, probabilities.Sum(), 1e-12);
    }

    [Fact]
    public void K2_recovers_a_planted_network()
    {
        int[][] planted = [[], [], [], [0], [0, 1], [], [1, 2, 3], [4], [2, 6]];
        int[] states = [3, 4, 2, 2, 2, 3, 2, 4, 2];
        for (var seed = 0; seed < 5; seed++)
        {
            var (network, random) = (new BayesianNetwork(states, cases: 4000), new Random(seed));
            for (var row = 0; row < 4000; row++)
            {
                foreach (var (node, parents) in planted.Index())
                {
                    // A node's states grow likelier with the mean of its parents'.
                    var pull = parents.Length == 0 ? 0.5 : parents.Average(parent => network.Cases[parent][row] / (states[parent] - 1.0));
                    network.Cases[node][row] = Enumerable.Range(1, states[node] - 1).Count(_ => random.NextDouble() < 0.05 + (0.9 * pull));
                }
            }
            Assert.All(planted.Index(), node =>
            {
                network.Learn(node.Index, candidates: node.Index);
                Assert.Equal(node.Item, network.Parents[node.Index].Order());
            });
        }
    }

    private static BayesianNetwork Of(int[] states, params int[][] cases)
    {
        var network = new BayesianNetwork(states, cases[0].Length);
        cases.CopyTo(network.Cases, 0);
        return network;
    }
}
