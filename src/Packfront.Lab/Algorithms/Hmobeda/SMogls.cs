using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>S-MOGLS: NSGA-II in which some children get a bit-flip local search under a random weighted sum.</summary>
/// <remarks>
/// Source: Ishibuchi and others (2008), as HMOBEDA's paper describes it: "NSGA-II with local search", with a probability, a flip rate
/// and a number of neighbours. Departure: the rest is not given there, so each child is searched with that probability, under its own
/// random weights, moving to every neighbour that is better. Charging and reporting are as for <see cref="Hmobeda"/>.
/// </remarks>
public sealed record SMogls : IPaperAlgorithm
{
    /// <inheritdoc/>
    public string Name => "s-mogls";

    /// <inheritdoc cref="Hmobeda.Population"/>
    [Parameter("N: the population size", 2, ParameterAttribute.MostMembers)]
    public int Population { get; init; } = HmobedaStudy.Population;

    /// <summary>The probability of crossing two parents uniformly, rather than copying them.</summary>
    [Parameter("the chance of crossing two parents")]
    public double CrossoverRate { get; init; } = HmobedaStudy.CrossoverRate;

    /// <summary>The probability of flipping each bit of a child.</summary>
    [Parameter("the chance of flipping each bit")]
    public double MutationRate { get; init; } = HmobedaStudy.MutationRate;

    /// <summary>The probability that a child gets a local search.</summary>
    [Parameter("P_ls: the chance of a local search")]
    public double SearchRate { get; init; } = 0.1;

    /// <summary>The probability of flipping each bit to make a neighbour.</summary>
    [Parameter("the chance of flipping each bit in it")]
    public double FlipRate { get; init; } = 4.0 / 500;

    /// <summary>The neighbours that one local search tries.</summary>
    [Parameter("N_ls: the neighbours that it tries", 0, 10_000)]
    public int Neighbours { get; init; } = 20;

    /// <inheritdoc/>
    public void Run(Trial trial)
    {
        var (breeder, neighbour, weights) = (HmobedaStudy.BreederFor(trial), trial.NewCandidate(), new double[trial.Knapsack.Goals]);
        Nsga2.Evolve(trial, breeder, new Variation(trial.Dice, Crossover.Uniform, CrossoverRate, MutationRate), Population, child =>
        {
            if (!trial.Dice.Chance(SearchRate))
            {
                return;
            }

            WeightVectors.Draw(weights, trial.Dice);
            for (var tried = 0; tried < Neighbours && !trial.IsOver; tried++)
            {
                neighbour.CopyFrom(child);
                Variation.Mutate(neighbour, FlipRate, trial.Dice);
                if (breeder.TryFinish(neighbour) && Scalarizer.Sum(weights, neighbour.Point) > Scalarizer.Sum(weights, child.Point))
                {
                    child.CopyFrom(neighbour);
                }
            }
        });
    }

    IPaperAlgorithm IPaperAlgorithm.WithDefaults(Size size) => this;

    long IPaperAlgorithm.BudgetFor(Size size) => HmobedaStudy.Budget;
}
