using System.Text.Json;
using System.Text.Json.Nodes;
using Packfront.Choosing;
using Packfront.Formats.Results;
using Packfront.Formats.Text;

namespace Packfront.Formats.Decisions;

/// <summary>Writes the answers of <c>choose</c> and <c>explain</c> for programs.</summary>
internal static class DecisionJson
{
    private const int Format = 1;

    public static void WriteChoice(TextWriter writer, Front front, IReadOnlyList<Plan> plans) => Write(writer, front, new()
    {
        ["plans"] = ArrayOf(plans, plan =>
        {
            var node = PlanOf(plan);
            node.Insert(0, "plan", ChoiceText.NumberOf(front, plan));
            return node;
        }),
    });

    public static void WriteExplanation(TextWriter writer, Explanation explanation)
    {
        var (front, subject, _, review, whatIfs) = explanation;
        Write(writer, front, new()
        {
            ["plan"] = subject is null ? null : ProposalOf(subject),
            ["better"] = review is null ? null : new JsonObject { ["proven"] = review.IsBetterComplete, ["plans"] = ArrayOf(review.Better, PlanOf) },
            ["nearest"] = review is null ? null : new JsonObject
            {
                ["proven"] = review.IsNearestProven,
                ["plan"] = review.Nearest is { } nearest ? ExchangeOf(Exchange.Between(review.Proposal, nearest)) : null,
            },
            ["scenarios"] = ArrayOf(whatIfs, whatIf => WhatIfOf(whatIf, subject?.Goals)),
        });
    }

    private static void Write(TextWriter writer, Front front, OrderedDictionary<string, JsonNode?> fields)
    {
        fields.Insert(0, "format", Format);
        fields.Insert(1, "status", JsonResult.Statuses[(int)front.Status]);
        fields.Insert(2, "gap", front.Gap);
        fields.Insert(3, "goals", ArrayOf(front.Problem.Goals, goal => new JsonObject { ["name"] = goal.Name, ["sense"] = Wording.Word(goal.Sense) }));
        writer.Write(new JsonObject(fields).ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" }) + "\n");
    }

    private static JsonObject WhatIfOf(WhatIf whatIf, IReadOnlyList<decimal>? totals) => new()
    {
        ["require"] = Texts(whatIf.Scenario.Require),
        ["exclude"] = Texts(whatIf.Scenario.Exclude),
        ["bounds"] = ArrayOf(whatIf.Scenario.Bounds, change =>
            new JsonObject { ["limit"] = Wording.Limit(change.Key), ["bound"] = ScaledColumn.Trim(change.Value) }),
        ["proven"] = whatIf.IsProven,
        ["before"] = FrontOf(whatIf.Before),
        ["after"] = FrontOf(whatIf.After),
        ["plan"] = totals is not null && Exchange.Under(whatIf, totals) is { } exchange ? ExchangeOf(exchange) : null,
    };

    private static JsonObject FrontOf(Front front) => new()
    {
        ["status"] = JsonResult.Statuses[(int)front.Status],
        ["gap"] = front.Gap,
        ["count"] = front.Plans.Count,
        ["best"] = ExplanationText.BestOf(front) is { } best ? Numbers(best) : null,
    };

    private static JsonObject ProposalOf(Proposal proposal) => new()
    {
        ["goals"] = Numbers(proposal.Goals),
        ["limits"] = Numbers(proposal.Limits),
        ["items"] = Texts(proposal.Items),
        ["broken"] = Texts([.. proposal.BrokenLimits.Select(Wording.Limit), .. proposal.BrokenRules.Select(rule => Wording.Rule(proposal.Problem, rule))]),
    };

    private static JsonObject ExchangeOf(Exchange exchange)
    {
        var node = PlanOf(exchange.To);
        node["add"] = Texts(exchange.Added);
        node["drop"] = Texts(exchange.Dropped);
        node["change"] = Numbers([.. exchange.To.Goals.Zip(exchange.From, decimal.Subtract)]);
        return node;
    }

    private static JsonObject PlanOf(Plan plan) => new() { ["goals"] = Numbers(plan.Goals), ["limits"] = Numbers(plan.Limits), ["items"] = Texts(plan.Items) };

    private static JsonArray Numbers(IReadOnlyList<decimal> numbers) => ArrayOf(numbers, number => ScaledColumn.Trim(number));

    private static JsonArray Texts(IReadOnlyList<string> texts) => ArrayOf(texts, text => text);

    private static JsonArray ArrayOf<T>(IEnumerable<T> values, Func<T, JsonNode> nodeOf) => new([.. values.Select(nodeOf)]);
}
