using Packfront.Lab.Figures;
using Packfront.Lab.Reporting;

namespace Packfront.Lab.Reproduction;

/// <summary>What a reproduction adds to a study's report: the paper's claims, tables and figures.</summary>
internal abstract class Paper(StudyResults results)
{
    private const string Method = "Each claim is broken into comparisons of means, which are tested by Welch's t-test at 0.05. A claim fails if one is significantly "
        + "against it after Holm's correction, holds if all agree with it, and is otherwise unclear. A published share has a leeway of 5 points. "
        + "Attainment percentages and pooled fronts have no such test, and count only where they differ by more than 5 points.";

    public StudyResults Results => results;

    public PublishedRow[] Published { get; } = PublishedRow.Of(results.Outline.Paper!);

    /// <summary>Whether its coverage counts only the points that are dominated, and not those that are equalled.</summary>
    public virtual bool HasStrictCoverage => true;

    /// <summary>The runs of each algorithm that the paper made.</summary>
    protected abstract int Runs { get; }

    /// <summary>What to know when reading our figures beside its own.</summary>
    protected abstract string Caveat { get; }

    protected InstanceResults[] Instances => results.Instances;

    /// <summary>Null for a study of the user's own.</summary>
    public static Paper? Of(StudyResults results) => results.Outline.Paper switch
    {
        "moheda" => new MohedaPaper(results),
        "s-meda-d" => new SMedaDPaper(results),
        "hmobeda" => new HmobedaPaper(results),
        "hemh" => new HemhPaper(results),
        "m-paes" => new MPaesPaper(results),
        _ => null,
    };

    public Verdict[] Judge() => [.. Claims().Select((claim, at) => new Verdict(Invariant($"{results.Outline.Paper}-{at + 1}"), claim.Text, claim.Checks))];

    public Section[] Sections(Verdict[] verdicts)
    {
        var made = Instances.Min(instance => instance[results.Compared[0]].Length);
        var scope = Invariant($"The paper made {Runs} runs of each algorithm, and this has {(made == Runs ? "as many" : Invariant($"{made}"))}, at the paper's budgets. ")
            + (Instances.All(instance => instance.Outline.IsGenerated) ? "The instances are generated, not the original ones: rankings can be compared with the paper's, and absolute figures cannot. " : "");
        return
        [
            new("Verdicts", scope + Method, [VerdictTable(verdicts), CheckTable(verdicts)]),
            new("Beside the published tables", $"Our figure, with the published one in brackets under it. {Caveat}", PublishedTables.Of(this)),
            new("The paper's figures", "Those that the sections below do not already give.", [.. OwnFigures()]),
        ];
    }

    protected static Estimate Mean(InstanceResults on, Measure measure, string label) => Estimate.Of(on.Values(measure, label));

    /// <summary>By how much one algorithm is better than another.</summary>
    protected static Estimate Lead(InstanceResults on, Measure measure, string label, string rival) => (Mean(on, measure, label) - Mean(on, measure, rival)) * measure.Sign;

    protected static string LeadText(InstanceResults on, Measure measure, string label, string rival) => $"{on.Name}: lead of {label} over {rival} in {measure.Name}";

    protected static Check Beats(InstanceResults on, Measure measure, string label, string rival) => Check.Above(LeadText(on, measure, label, rival), Lead(on, measure, label, rival));

    protected static Check IsNotBeaten(InstanceResults on, Measure measure, string label, string rival) =>
        Check.NotBelow(LeadText(on, measure, label, rival), Lead(on, measure, label, rival));

    protected static Check Ties(InstanceResults on, Measure measure, string label, string rival) => Check.Level(LeadText(on, measure, label, rival), Lead(on, measure, label, rival));

    /// <summary>In their numbered order.</summary>
    protected abstract (string Text, IEnumerable<Check> Checks)[] Claims();

    protected virtual IEnumerable<Exhibit> OwnFigures() => [];

    protected IEnumerable<InstanceResults> WithGoals(int goals) => Instances.Where(instance => instance.Goals == goals);

    /// <summary>Each instance with the next larger one of as many goals.</summary>
    protected IEnumerable<(InstanceResults Less, InstanceResults More)> ItemSteps() => Steps(instance => instance.Goals, instance => instance.Items);

    protected IEnumerable<(InstanceResults Less, InstanceResults More)> GoalSteps() => Steps(instance => instance.Items, instance => instance.Goals);

    /// <summary>The percentage of the rival's points that an algorithm covers, within five points of a published range.</summary>
    protected Check Covers(InstanceResults on, string label, string rival, double least, double most) => Check.Within(
        $"{on.Name}: % of {rival} that {label} covers", Estimate.Of(on.Coverage(label, rival, HasStrictCoverage)) * 100, Math.Max(0, least - 5), Math.Min(100, most + 5));

    protected Check LeadsOnCoverage(InstanceResults on, string label, string rival) => Check.Above(
        $"{on.Name}: lead of {label} over {rival} in coverage, in points",
        Estimate.Of(on.Coverage(label, rival, HasStrictCoverage).Zip(on.Coverage(rival, label, HasStrictCoverage), (ours, theirs) => 100 * (ours - theirs))));

    /// <summary>The non-dominated points of all of each algorithm's runs, beside the true front.</summary>
    protected static Exhibit PooledFronts(InstanceResults on, string name, params string[] labels) => new Exhibit.Figure($"{name} {on.Name}", FrontPlot.Of(
        $"{on.Name}: the best points of all runs",
        on.GoalNames,
        [
            .. labels.Select(label => new PointCloud(label, on.Pooled(on[label]))),
            .. on.Gap == 0 ? [new PointCloud("True front", on.Front.Points) { IsReference = true }] : Array.Empty<PointCloud>(),
        ]));

    private static Exhibit.Table VerdictTable(Verdict[] verdicts) => new(
        "verdicts",
        "The paper's claims, with how many of each one's comparisons agree, disagree and are open.",
        ["Claim", "Verdict", "Statement", "Agree", "Disagree", "Open", "Disagrees on"],
        [
            .. verdicts.Select(verdict => (TableCell[])
            [
                verdict.Id, new(verdict.Word) { IsBold = true }, verdict.Claim, verdict.Count(Verdict.Agrees), verdict.Count(Verdict.Disagrees), verdict.Count(Verdict.Open),
                string.Join("; ", verdict.Checks.Where((_, at) => verdict.Outcomes[at] == Verdict.Disagrees).Select(check => check.Where).Distinct()),
            ]),
        ]);

    private static Exhibit.Table CheckTable(Verdict[] verdicts) => new(
        "comparisons",
        "Every comparison behind the verdicts.",
        ["Claim", "Comparison", "Found", "Needed", "Outcome"],
        [
            .. verdicts.SelectMany(verdict => verdict.Checks.Zip(verdict.Outcomes, (check, outcome) =>
                (TableCell[])[verdict.Id, check.What, check.Found, check.Needed, new(outcome) { IsBold = outcome == Verdict.Disagrees }])),
        ])
    { Digits = 3, IsFolded = true };

    private IEnumerable<(InstanceResults, InstanceResults)> Steps(Func<InstanceResults, int> held, Func<InstanceResults, int> rising) =>
        Instances.GroupBy(held).Select(line => line.OrderBy(rising).ToList()).SelectMany(line => line.Zip(line.Skip(1)));
}
