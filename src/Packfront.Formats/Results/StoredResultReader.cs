using System.Text;
using System.Text.Json;
using Packfront.Formats.Text;

namespace Packfront.Formats.Results;

/// <summary>Reads what <see cref="JsonResult"/> writes. Fields that it does not know are ignored.</summary>
internal static class StoredResultReader
{
    public static StoredResult Read(string file, byte[] bytes)
    {
        // Windows PowerShell saves redirected output as UTF-16.
        var content = bytes is [(byte)'{', not 0, ..] ? bytes : Encoding.UTF8.GetBytes(TextDecoder.Decode(file, bytes, note: null));
        var root = new JsonField(file, content, Parse(file, content));
        if (root["format"].Number() is var format && format != JsonResult.Format)
        {
            throw root["format"].Fault(Invariant($"this result has format {format}, and this version of Packfront reads format {JsonResult.Format}."));
        }

        var problem = ReadProblem(root["problem"]);
        var positions = problem.Items.Index().ToDictionary(item => item.Item, item => item.Index);
        int Position(JsonField id) => positions.TryGetValue(id.Text(), out var position) ? position
            : throw id.Fault($"the problem has no item {Wording.Quote(id.Text())}.{Spelling.Suggest(id.Text(), problem.Items)}");

        var goals = root["goals"].Each(goal => goal, problem.Goals.Count);
        foreach (var (stated, goal) in goals.Zip(problem.Goals))
        {
            stated["name"].OneOf(goal.Name);
            stated["sense"].OneOf(Wording.Word(goal.Sense));
        }
        return new StoredResult
        {
            Root = root,
            Problem = problem,
            Status = (FrontStatus)root["status"].OneOf(JsonResult.Statuses),
            StopReason = (StopReason)root["stopped"].OneOf(JsonResult.StopReasons),
            Gap = root["gap"].IsNull ? null : root["gap"].Share(),
            Tolerances = Array.ConvertAll(goals, goal => goal["tolerance"].IsNull ? default(decimal?) : goal["tolerance"].Number()),
            Plans = root["plans"].Each(plan => new StoredPlan(
                plan,
                Numbers(plan["goals"], problem.Goals.Count),
                Numbers(plan["limits"], problem.Limits.Count),
                plan["items"].Each(Position))),
        };
    }

    private static JsonElement Parse(string file, byte[] content)
    {
        try
        {
            // The document lives as long as its elements, and reads from the content in place: that is how they know their line.
            return JsonDocument.Parse(content, new JsonDocumentOptions { AllowDuplicateProperties = false }).RootElement;
        }
        catch (Exception broken) when (broken is JsonException or InvalidOperationException)
        {
            var (line, column) = broken is JsonException at ? (at.LineNumber ?? 0, at.BytePositionInLine ?? 0) : (0, 0);
            throw InputException.At(file, (int)line + 1, (int)column + 1, "this is not valid JSON. A result comes from 'packfront solve --out result.json'.");
        }
    }

    private static Problem ReadProblem(JsonField problem)
    {
        var items = problem["items"].Each(id => id.Text());
        try
        {
            var goals = problem["goals"].Each(goal =>
                new Goal(goal["name"].Text(), (Sense)goal["sense"].OneOf("max", "min"), Numbers(goal["values"], items.Length)));
            var limits = problem["limits"].Each(limit => new Limit(
                limit["name"].Text(),
                (Relation)limit["relation"].OneOf("<=", ">=", "="),
                limit["bound"].Number(),
                Numbers(limit["values"], items.Length)));
            return new Problem(items, goals, limits);
        }
        catch (ProblemException refusal)
        {
            throw problem.Fault(refusal.Message);
        }
    }

    private static decimal[] Numbers(JsonField list, int count) => list.Each(number => number.Number(), count);
}
