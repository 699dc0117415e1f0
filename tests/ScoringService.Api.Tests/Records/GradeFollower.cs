using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests.Records;

/// <summary>
/// Follows /v1/grade-changes as a credit system would, and fails if a change does not start where the last ended.
/// </summary>
internal sealed class GradeFollower(string query = "limit=1000") : IDisposable
{
    private readonly SemaphoreSlim _turn = new(1);
    private readonly ConcurrentDictionary<string, string> _ratings = [];
    private readonly ConcurrentDictionary<string, List<string>> _causes = [];

    public string? Cursor { get; private set; }

    /// <summary>Each as "code rating", in order.</summary>
    public IEnumerable<string> Ratings => _ratings.Select(firm => $"{firm.Key} {firm.Value}").Order();

    /// <summary>A rating or a state, as "rated B" or "notRated".</summary>
    public static string? Brief(JsonNode? rating) =>
        rating is null
            ? null
            : string.Join(
                ' ',
                new[]
                {
                    rating["status"],
                    rating["grade"],
                    rating["overridden"],
                    rating["modelGrade"],
                }.OfType<JsonNode>()
            );

    /// <summary>
    /// What the list of enterprises says, archived ones included, in the form of <see cref="Ratings"/>.
    /// </summary>
    public static async Task<List<string>> RatingsInApiAsync(HttpClient client) =>
        [
            .. (await client.AllPages("v1/enterprises?limit=1000"))
                .Concat(await client.AllPages("v1/enterprises?limit=1000&archived=true"))
                .Where(firm => firm["rating"] is not null)
                .Select(firm => $"{firm["edrpou"]} {Brief(firm["rating"])}")
                .Order(),
        ];

    public string? RatingOf(string code) => _ratings.GetValueOrDefault(code);

    /// <summary>The causes of a firm's changes since the last call.</summary>
    public List<string> TakeCauses(string code) => _causes.TryRemove(code, out var causes) ? causes : [];

    public async Task<List<JsonNode>> CatchUpAsync(HttpClient client)
    {
        await _turn.WaitAsync();
        try
        {
            List<JsonNode> changes = [];
            JsonNode page;
            do
            {
                page = await client.Get($"v1/grade-changes?{query}&cursor={Cursor}").Json();
                changes.AddRange(page.List("items"));
                Cursor = page.Text("nextCursor")!;
            } while ((bool)page["hasMore"]!);

            changes.ForEach(Apply);
            return changes;
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose() => _turn.Dispose();

    private void Apply(JsonNode change)
    {
        var (code, from, to) = (change.Text("edrpou")!, Brief(change["from"]), Brief(change["to"]));
        Assert.True(from == RatingOf(code) && from != to, $"After {RatingOf(code)} came {change.ToJsonString()}");
        if (to is null)
            _ratings.TryRemove(code, out _);
        else
            _ratings[code] = to;
        _causes.GetOrAdd(code, _ => []).Add(change.Text("cause")!);
    }
}
