using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>A revision with its firm's name. It is still encoded, so that a table can decode on every core.</summary>
public sealed class NamedRevision
{
    private readonly Func<Revision> _decode;

    internal NamedRevision(RevisionRow row, string? name, Func<Revision> decode)
    {
        _decode = decode;
        Row = row;
        Name = name;
    }

    /// <summary>The firm's name as it is stored now, which its statement need not give.</summary>
    public string? Name { get; }

    internal RevisionRow Row { get; }

    public Revision Decode() => _decode();
}
