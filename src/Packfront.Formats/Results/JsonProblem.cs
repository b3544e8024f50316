using Packfront.Formats.Text;
using static Packfront.Formats.Results.JsonText;

namespace Packfront.Formats.Results;

/// <summary>A problem as JSON: the <c>problem</c> of a stored result, or by itself for sending to another machine.</summary>
internal static class JsonProblem
{
    public static void Write(Problem problem, TextWriter writer) => Write(problem, writer, [.. problem.Items.Select(Quote)]);

    /// <param name="problem">The problem.</param>
    /// <param name="writer">Where to write it.</param>
    /// <param name="ids">Its items' ids, already quoted.</param>
    public static void Write(Problem problem, TextWriter writer, string[] ids)
    {
        writer.Write("{\n    \"items\": ");
        WriteIds(writer, ids, Enumerable.Range(0, ids.Length));
        writer.Write(",\n    \"goals\": ");
        WriteLines(writer, "    ", problem.Goals.Count, k => WriteNumbers(writer, Head(problem.Goals[k]) + ", \"values\": ", problem.Goals[k].Values));
        writer.Write(",\n    \"limits\": ");
        WriteLines(writer, "    ", problem.Limits.Count, i => WriteLimit(writer, problem.Limits[i], ids));
        if (problem.Rules.Count > 0)
        {
            writer.Write(",\n    \"rules\": ");
            WriteLines(writer, "    ", problem.Rules.Count, i => WriteRule(writer, problem.Rules[i], ids));
        }
        writer.Write("\n  }");
    }

    public static string Head(Goal goal) => $"\"name\": {Quote(goal.Name)}, \"sense\": \"{Wording.Word(goal.Sense)}\"";

    /// <exception cref="InputException">The stream holds no problem.</exception>
    public static Problem Read(string name, Stream stream)
    {
        var json = new JsonStream(name, stream);
        var problem = Read(json.NextValue()!.Value);
        json.Close();
        return problem;
    }

    public static Problem Read(JsonField problem)
    {
        var items = problem["items"].Each(id => id.Text());
        var positions = new ItemPositions(items);
        try
        {
            var goals = problem["goals"].Each(goal => new Goal(goal["name"].Text(), (Sense)goal["sense"].OneOf("max", "min"), goal["values"].Numbers(items.Length)));
            var limits = problem["limits"].Each(limit => ReadLimit(limit, positions, items.Length));
            return new Problem(items, goals, limits, problem.Find("rules")?.Each(rule => ReadRule(rule, positions)));
        }
        catch (ProblemException refusal)
        {
            throw problem.Fault(refusal.Message);
        }
    }

    private static void WriteLimit(TextWriter writer, Limit limit, string[] ids)
    {
        writer.Write($"\"name\": {Quote(limit.Name)}, \"relation\": \"{Wording.Symbol(limit.Relation)}\", \"bound\": {Wording.Number(limit.Bound)}");
        if (limit.Among is { } scope)
        {
            writer.Write($", \"scope\": {Quote(scope.Text)}, \"items\": ");
            WriteIds(writer, ids, scope.Members);
        }
        WriteNumbers(writer, ", \"values\": ", limit.Among is null ? limit.Values : Array.ConvertAll(limit.Among.Members, item => limit.Values[item]));
    }

    private static void WriteRule(TextWriter writer, Rule rule, string[] ids) =>
        writer.Write($"\"kind\": \"{Wording.Word(rule.Kind)}\", \"item\": {ids[rule.ItemIndex]}{(rule.OtherIndex is { } other ? $", \"other\": {ids[other]}" : "")}");

    private static Limit ReadLimit(JsonField limit, ItemPositions positions, int items)
    {
        var scope = limit.Find("scope") is { } text ? new LimitScope(text.Text(), limit["items"].Each(positions.Of), items) : null;
        var values = limit["values"].Numbers(scope?.Members.Length ?? items);
        if (scope is not null)
        {
            Array.Sort(scope.Members, values);
            if (scope.Members.Distinct().Count() < values.Length)
            {
                throw limit["items"].Fault("this limit lists an item twice.");
            }
        }
        return new Limit(limit["name"].Text(), (Relation)limit["relation"].OneOf("<=", ">=", "="), limit["bound"].Number(), values, scope);
    }

    private static Rule ReadRule(JsonField rule, ItemPositions positions)
    {
        var kind = (RuleKind)rule["kind"].OneOf(Wording.RuleKinds);
        return new Rule(kind, positions.Of(rule["item"]), kind is RuleKind.Needs or RuleKind.Conflicts ? positions.Of(rule["other"]) : null);
    }
}
