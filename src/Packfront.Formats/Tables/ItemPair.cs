namespace Packfront.Formats.Tables;

/// <summary>A rule between two items that a model names by their ids.</summary>
internal sealed record ItemPair(RuleKind Kind, string Item, string Other);
