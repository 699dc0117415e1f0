using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Filings.Export;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>A change to anything that has no revisions. It is inserted in the change's own transaction.</summary>
internal sealed record AuditRow(DateTime At, string Actor, AuditSubject Subject, string SubjectId, AuditAction Action)
    : IBulkRow
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        Encoder = EvaluationJson.Encoder,
    };

    public static string Table => "audit";

    public static string Columns => "at, actor, subject, subject_id, action, old_value, new_value";

    public long Id { get; init; }

    /// <summary>A JSON object.</summary>
    public string? OldValue { get; init; }

    public string? NewValue { get; init; }

    public AuditRow Between(object? before, object? after) =>
        this with
        {
            OldValue = Write(before),
            NewValue = Write(after),
        };

    public AuditEntry ToEntry() => new(Id, At, Actor, Subject, SubjectId, Action, Read(OldValue), Read(NewValue));

    public void WriteTo(IRowWriter row) =>
        row.Add(At).Add(Actor).Add((short)Subject).Add(SubjectId).Add((short)Action).Add(OldValue).Add(NewValue);

    public static void Configure(EntityTypeBuilder<AuditRow> table)
    {
        table.ToTable(Table).HasIndex(row => row.SubjectId);
        table.HasIndex(row => new { row.Subject, row.At });
    }

    private static string? Write(object? state) => state is null ? null : JsonSerializer.Serialize(state, Json);

    private static Dictionary<string, object>? Read(string? json) =>
        json is null ? null : JsonSerializer.Deserialize<Dictionary<string, object>>(json);
}
