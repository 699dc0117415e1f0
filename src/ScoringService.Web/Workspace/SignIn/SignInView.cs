using ScoringService.Web.Workspace.Forms;

namespace ScoringService.Web.Workspace.SignIn;

/// <summary>The form has the key, and in `next` the page to go on to.</summary>
public sealed record SignInView(TypedForm Form, bool HasProvider);
