export default { ensure: [] };
