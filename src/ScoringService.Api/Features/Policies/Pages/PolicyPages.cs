using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Policies.Pages;

internal static class PolicyPages
{
    private const int ShownChanges = 20;

    public static void MapPolicyPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(Screen.Policy.Path(), Show).Stored(Screen.Policy.Scopes());
        pages.MapPost(Screen.Policy.Path(), Save).Stored(Scope.Admin);
    }

    private static Task<IResult> Show(PolicyService policies, HttpContext http) => DrawAsync(null, policies, http);

    private static async Task<IResult> Save(Caller caller, PolicyService policies, HttpContext http)
    {
        var form = http.Request.Typed();
        var version = form.WholeNumber(PolicyForm.Seen, 0, int.MaxValue) ?? 0;
        var seen = await policies.FindAsync(version, http.RequestAborted);
        var change = PolicyForm.ReadChange(form, seen);
        if (!form.IsValid)
            return await DrawAsync(form, policies, http);

        PolicyView? saved;
        try
        {
            saved = await policies.ChangeAsync(change, latest => latest == version, caller, http.RequestAborted);
        }
        catch (ProblemException refusal) when (refusal.Problem.Errors is { } faults)
        {
            foreach (var fault in faults)
                form.Fail(fault.Path == "collateral" ? PolicyForm.NewKind : "$", fault.Message);
            return await DrawAsync(form, policies, http);
        }

        // The second of two clicks finds its own change stored.
        var latest = saved ?? await policies.FindAsync(null, http.RequestAborted);
        if (saved is not null || PolicyJson.IsApplied(latest, change))
            return PageResults.GoTo(Screen.Policy.Path(), ("saved", latest.Version));

        var redone = PolicyForm.Of(latest, http.Language());
        foreach (var name in PolicyForm.Differences(form, PolicyForm.Of(seen, http.Language())))
            redone[name] = form[name];
        redone.Fail("$", new Message("policy.changedMeanwhile", ("author", Authors.Describe(latest.CreatedBy!))));
        return await DrawAsync(redone, policies, http);
    }

    private static async Task<IResult> DrawAsync(TypedForm? form, PolicyService policies, HttpContext http)
    {
        var versions = await policies.ListAsync(before: null, ShownChanges + 1, http.RequestAborted);
        var offer = form is null
            ? PolicyForm.WithOffer(versions[0], http.Request.Typed()[PolicyForm.Offered], http.Language())
            : null;
        var view = new PolicyPageView(form ?? offer ?? PolicyForm.Of(versions[0], http.Language()))
        {
            Versions = versions,
            HasOffer = offer is not null,
            IsSaved = form is null && http.Request.Query["saved"] == $"{versions[0].Version}",
        };
        return PageResults.Show<PolicyPage, PolicyPageView>(view, form);
    }
}
