namespace ScoringService.Storage.Tables;

/// <summary>A row that can be inserted in bulk, past EF's change tracker.</summary>
internal interface IBulkRow
{
    static abstract string Table { get; }

    static abstract string Columns { get; }

    /// <summary>Adds the values in the order of <see cref="Columns"/>.</summary>
    void WriteTo(IRowWriter row);
}

internal interface IRowWriter
{
    IRowWriter Add(string? value);

    IRowWriter Add(byte[]? value);

    IRowWriter Add(bool value);

    IRowWriter Add(short? value);

    IRowWriter Add(int? value);

    IRowWriter Add(long? value);

    IRowWriter Add(double? value);

    IRowWriter Add(DateTime? value);

    IRowWriter Add(DateOnly? value);

    IRowWriter Add(Guid? value);
}
