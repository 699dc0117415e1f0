using System.Text.Json;
using System.Text.Json.Nodes;
using ScoringService.Core.Policies;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Features.Policies;

internal static class PolicyEndpoints
{
    public static void MapPolicy(this RouteGroupBuilder v1)
    {
        var policy = v1.MapGroup("/policy").WithTags("Policy");
        policy.MapGet("", GetPolicy).Stored(Scope.Read, Scope.Score).ProducesProblem(StatusCodes.Status404NotFound);
        policy
            .MapPut("", PutPolicy)
            .Stored(Scope.Admin)
            .TakesIfMatch()
            .TakesJson<Policy>(
                new Example(
                    "capital",
                    "The bank's capital, and a kind of collateral of its own",
                    """{ "tier1Capital": 2500000, "collateral": { "grainReceipts": 0.3 } }"""
                )
            );
        policy.MapGet("/versions", ListPolicyVersions).Stored(Scope.Read, Scope.Score);
    }

    /// <summary>Get the policy</summary>
    /// <remarks>The bank's own numbers for lending. Each result that uses them names their version.</remarks>
    internal static async Task<Ok<PolicyView>> GetPolicy(
        [Describe("An earlier version. The shipped policy is 0.")] int? version,
        PolicyService policies,
        HttpContext http
    )
    {
        var asked = QueryParameters.Within("version", version, 0, int.MaxValue);
        return Answer(await policies.FindAsync(asked, http.RequestAborted), http);
    }

    /// <summary>Change the policy</summary>
    /// <remarks>
    /// A field that is left out keeps its value, at any depth, and a list is replaced whole. A null clears
    /// `tier1Capital`, or takes out a kind of collateral that the bank added. Each change is stored as the next
    /// version, and holds on every replica by the time of the answer.
    /// </remarks>
    internal static async Task<Ok<PolicyView>> PutPolicy(
        Body<JsonElement> body,
        Caller caller,
        PolicyService policies,
        HttpContext http
    )
    {
        var precondition = http.Request.Precondition();
        var policy = await policies.ChangeAsync(ObjectOf(body.Value), precondition, caller, http.RequestAborted);
        if (policy is not null)
            return Answer(policy, http);
        http.Response.SetETag((await policies.ListAsync(before: null, count: 1, http.RequestAborted))[0].Version);
        throw http.Response.PreconditionFailed();
    }

    /// <summary>List the policy's versions</summary>
    /// <remarks>Newest first, down to the shipped one.</remarks>
    internal static async Task<Ok<Page<PolicyView>>> ListPolicyVersions(
        [AsParameters] PageQuery page,
        PolicyService policies,
        CancellationToken cancellation
    )
    {
        var versions = await policies.ListAsync(page.After<int>(), page.Fetch, cancellation);
        return TypedResults.Ok(page.Of(versions, policy => policy.Version, policy => policy));
    }

    private static Ok<PolicyView> Answer(PolicyView policy, HttpContext http)
    {
        http.Response.SetETag(policy.Version);
        return TypedResults.Ok(policy.In(http.Language()));
    }

    private static JsonObject ObjectOf(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
            throw Problem.Invalid("$", new Message("body.expectedObject"));
        try
        {
            return JsonNode
                .Parse(json.GetRawText(), documentOptions: new() { AllowDuplicateProperties = false })!
                .AsObject();
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw Problem.Invalid(
                "$",
                fault is JsonException ? new Message("policy.repeatedField") : JsonFaults.NotUtf8
            );
        }
    }
}
