import { defineRouteStore } from "#kit";

/** A live search of everyone. Each list of people provides its own. */
export const PeopleStore = defineRouteStore("listUsers", { refreshOn: ["user.changed", "user.deleted"] });
