using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using ScoringService.Core.Policies;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Policies;

/// <summary>Gives the policy that holds, and stores changes to it.</summary>
internal sealed class PolicyService(SharedState state, PolicyStore store, JsonBody body)
{
    private static readonly ConditionalWeakTable<StoredPolicy, Policy> Parsed = [];

    /// <summary>It needs no database. Read it once for an answer, since it can change between two reads.</summary>
    public Policy Current => state.Policy is { } stored ? Parsed.GetValue(stored, PolicyJson.Read) : Policy.Shipped;

    /// <summary>The given version, or else the latest.</summary>
    public async Task<PolicyView> FindAsync(int? version, CancellationToken cancellation)
    {
        var stored = await store.ListAsync(before: version + 1L, count: 1, cancellation);
        var policy = new PolicyView(stored.FirstOrDefault());
        return version is null || policy.Version == version
            ? policy
            : throw Problem.NotFound(new Message("policy.noSuchVersion", ("version", version)));
    }

    /// <summary>Newest first, and the shipped policy last.</summary>
    public async Task<List<PolicyView>> ListAsync(int? before, int count, CancellationToken cancellation)
    {
        var stored = await store.ListAsync(before, count, cancellation);
        return [.. stored.Append(null).Take(count).Select(version => new PolicyView(version))];
    }

    /// <summary>A change that leaves every number as it is stores no version. Null when the precondition fails.</summary>
    public async Task<PolicyView?> ChangeAsync(
        JsonObject change,
        Func<int?, bool>? precondition,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var holds = true;
        PolicyChange? Apply(StoredPolicy? latest)
        {
            var before = PolicyJson.Read(latest);
            holds = precondition?.Invoke(before.Version) != false;
            return holds ? PolicyJson.ChangeBetween(before, Changed(before, change)) : null;
        }

        var stored = await store.ChangeAsync(Apply, caller.Name, cancellation);
        return holds ? new PolicyView(stored) : null;
    }

    private Policy Changed(Policy before, JsonObject change)
    {
        var after = body.Parse<Policy>(JsonSerializer.SerializeToUtf8Bytes(PolicyJson.Merge(before, change)));

        // A figure that is sent back as it came is still not the bank's own.
        var standIns =
            from grade in DefaultProbabilities.Grades
            let key = DefaultProbabilities.KeyOf(grade)
            let probability = after.DefaultProbability.Of(grade)
            where
                probability == before.DefaultProbability.Of(grade)
                    ? before.StandIns.Contains(key)
                    : probability == DefaultProbabilities.StandIn.Of(grade)
            select key;
        return after with { Version = before.Version + 1, StandIns = [.. standIns] };
    }
}
