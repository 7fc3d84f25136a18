# Teaches Argo CD the health of runs and campaigns:
#   kubectl -n argocd patch configmap argocd-cm --patch-file argocd-cm.yaml
data:
  resource.customizations.health.mlmc.dev_MLMCRun: &health |
    -- Argo CD's health check for MLMCRun and MLMCCampaign. It needs none of Lua's standard libraries.
    local health = { Succeeded = "Healthy", Failed = "Degraded", Suspended = "Suspended" }

    local status = obj.status
    if status == nil or status.phase == nil or status.observedGeneration ~= obj.metadata.generation then
      return { status = "Progressing", message = "Waiting for the operator to see this spec" }
    end
    return { status = health[status.phase] or "Progressing", message = status.message or status.phase }
  resource.customizations.health.mlmc.dev_MLMCCampaign: *health
