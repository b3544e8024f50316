using Packfront.Formats.Text;

namespace Packfront.Formats.Results;

/// <summary>Finds the item that an id in a JSON file names.</summary>
internal sealed class ItemPositions
{
    private readonly Dictionary<string, int> positions = [];

    public ItemPositions(IReadOnlyList<string> ids)
    {
        for (var item = 0; item < ids.Count; item++)
        {
            positions.TryAdd(ids[item], item);
        }
    }

    public int Of(JsonField id) => positions.TryGetValue(id.Text(), out var item) ? item
        : throw id.Fault($"the problem has no item {Wording.Quote(id.Text())}.{Spelling.Suggest(id.Text(), positions.Keys)}");
}
