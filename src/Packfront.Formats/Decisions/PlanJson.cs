using System.Text;
using System.Text.Json;
using Packfront.Formats.Tables;
using Packfront.Formats.Text;

namespace Packfront.Formats.Decisions;

/// <summary>Finds a plan's ids in JSON: the whole text is their array, or has one array named <c>items</c>.</summary>
internal static class PlanJson
{
    public static List<Cell> IdsOf(string file, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        Place At(long index) => new Place(file, 1, 1).After(bytes.AsSpan(0, (int)index));
        List<Cell>? ids = null;
        try
        {
            for (var isExpected = true; reader.Read(); isExpected = reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals("items"u8))
            {
                if (!isExpected || reader.TokenType != JsonTokenType.StartArray)
                {
                    continue;
                }

                ids = ids is null ? [] : throw At(reader.TokenStartIndex).Fault("a second list of items starts here. Give one plan, as 'packfront choose' writes it.");
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    var place = At(reader.TokenStartIndex);
                    var id = reader.TokenType switch
                    {
                        JsonTokenType.String => reader.GetString()!,
                        JsonTokenType.Number => Encoding.UTF8.GetString(reader.ValueSpan),
                        _ => throw place.Fault("expected an item's id."),
                    };
                    ids.Add(new Cell(id, place.Line, (int)place.Column));
                }
            }
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw At(reader.BytesConsumed).Fault("this is not valid JSON.");
        }
        return ids ?? throw new InputException($"{file}: expected an array of ids, or an object with one named 'items'.");
    }
}
