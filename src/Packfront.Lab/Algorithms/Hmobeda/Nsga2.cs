using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>NSGA-II: tournaments, crossover and mutation, with survival by non-dominated rank and crowding distance.</summary>
/// <remarks>
/// Source: Deb, Pratap, Agarwal and Meyarivan, "A fast and elitist multiobjective genetic algorithm: NSGA-II", IEEE TEVC 6(2), 2002;
/// a baseline of HMOBEDA and of HEMH, each with its own settings. Departure: neither study names its repair, so it is the max-ratio one.
/// </remarks>
public sealed record Nsga2 : IPaperAlgorithm
{
    /// <inheritdoc/>
    public string Name => "nsga2";

    /// <summary>Whose study to follow.</summary>
    [Parameter("whose study to follow")]
    public Nsga2Setup Setup { get; init; }

    /// <summary>The population size; by default the study's.</summary>
    [Parameter("N: the population size", 2, ParameterAttribute.MostMembers)]
    public int? Population { get; init; }

    /// <summary>The crossover; by default the study's.</summary>
    [Parameter("the crossover")]
    public Crossover? Crossover { get; init; }

    /// <summary>The probability of crossing two parents, rather than copying them; by default the study's.</summary>
    [Parameter("the chance of crossing two parents")]
    public double? CrossoverRate { get; init; }

    /// <summary>The probability of flipping each bit; by default the study's.</summary>
    [Parameter("the chance of flipping each bit")]
    public double? MutationRate { get; init; }

    /// <inheritdoc/>
    public void Run(Trial trial) => Evolve(
        trial,
        Setup == Nsga2Setup.Hemh ? HemhStudy.BreederFor(trial) : HmobedaStudy.BreederFor(trial),
        new Variation(trial.Dice, Crossover!.Value, CrossoverRate!.Value, MutationRate!.Value),
        Population!.Value,
        improve: null);

    IPaperAlgorithm IPaperAlgorithm.WithDefaults(Size size) => this with
    {
        Population = Population ?? (Setup == Nsga2Setup.Hemh ? HemhStudy.PopulationFor(size) : HmobedaStudy.Population),
        Crossover = Crossover ?? (Setup == Nsga2Setup.Hemh ? Lab.Crossover.OnePoint : Lab.Crossover.Uniform),
        CrossoverRate = CrossoverRate ?? (Setup == Nsga2Setup.Hemh ? 1 : HmobedaStudy.CrossoverRate),
        MutationRate = MutationRate ?? (Setup == Nsga2Setup.Hemh ? size.RateFor(1) : HmobedaStudy.MutationRate),
    };

    long IPaperAlgorithm.BudgetFor(Size size) => Setup == Nsga2Setup.Hemh ? HemhStudy.BudgetFor(size) : HmobedaStudy.Budget;

    internal static void Evolve(Trial trial, Breeder breeder, Variation variation, int size, Action<Candidate>? improve)
    {
        var (members, ranking) = (trial.NewCandidates(2 * size), new Ranking(2 * size));
        var count = breeder.Populate(members.AsSpan(0, size));
        Func<Candidate> pickParent = () => Ranking.Tournament(members.AsSpan(0, size), trial.Dice);
        ranking.PutBestFirst(members.AsSpan(0, count), size);
        while (!trial.IsOver)
        {
            var born = breeder.Breed(members.AsSpan(size), variation, pickParent);
            for (var child = 0; improve is not null && child < born; child++)
            {
                improve(members[size + child]);
            }
            ranking.PutBestFirst(members.AsSpan(0, size + born), size);
        }
        trial.ReportAll(members.AsSpan(0, count));
    }
}
